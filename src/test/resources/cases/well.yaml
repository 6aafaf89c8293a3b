# Velocities are 0.4085 · gpm / (casing² − motor²), in ft/s and inches.
- {name: "a wide casing", case: {service: well, duty: {flow: 100 gpm, head: 300 ft}, well: {casing: 12 in, motorDiameter: 5.38 in}}, facts: {coolingVelocity: 0.355 ft/s, sleeveNeeded: 10.519 in}, checks: {motor-cooling: warn}}
- {name: "the maker's 160 gpm for 3 ft/s past a 4 in motor in a 6 in casing", case: {service: well, duty: {flow: 160 gpm, head: 300 ft}, well: {casing: 6 in, motorDiameter: 4 in}}, facts: {coolingVelocity: 3 ft/s}, tolerance: 1}
- {name: "a 4 in motor under 3 hp needs no flow", case: {service: well, duty: {flow: 7 gpm, head: 300 ft}, well: {casing: 8 in, motorDiameter: 3.75 in}, design.motor: 2 hp}, checks: {motor-cooling: pass}}
- {name: "from 3 hp it does", case: {service: well, duty: {flow: 7 gpm, head: 300 ft}, well: {casing: 8 in, motorDiameter: 3.75 in}, design.motor: 3 hp}, facts: {coolingNeeded: 0.25 ft/s}, checks: {motor-cooling: warn}}
- {name: "86 F is not hot", case: {service: well, duty: {flow: 200 gpm, head: 300 ft}, well: {casing: 10 in, motorDiameter: 6 in}, liquid.temperature: 86 F}, checks: {motor-cooling: pass}}
- {name: "87 F is", case: {service: well, duty: {flow: 200 gpm, head: 300 ft}, well: {casing: 10 in, motorDiameter: 6 in}, liquid.temperature: 87 F}, checks: {motor-cooling: warn}}
- {name: "the least flow decides", case: {service: well, duty: {flow: 200 gpm, head: 300 ft}, duty.minimumFlow: 50 gpm, well: {casing: 10 in, motorDiameter: 6 in}}, facts: {coolingVelocity: 0.2875 ft/s}}
- {name: "a house well of 4 in", case: {service: well, duty: {flow: 10 gpm, head: 300 ft}, well: {casing: 4 in, motorDiameter: 4 in}}, checks: {well-casing: pass, motor-cooling: pass}}
- {name: "a bowl wider than the casing", case: {service: well, duty: {flow: 300 gpm, head: 300 ft}, well: {casing: 6 in, bowlDiameter: 8 in}}, checks: {well-casing: fail}}
- {name: "the pumping level is no suction lift", case: {service: well, duty: {flow: 100 gpm, head: 300 ft}, well.pumpingLevel: 200 ft}, facts: {pumpingLevel: 200 ft}, absent: [suctionLevel]}
- {name: "the head must reach the surface", case: {service: well, duty: {flow: 100 gpm, head: 300 ft}, well.pumpingLevel: 320 ft}, checks: {data-consistency: warn}}
- {name: "a well needs no service", case: {duty: {flow: 100 gpm, head: 300 ft}, well.casing: 8 in}, recommend: {pump.construction: submersible}}
- {name: "the phases are asked for where they decide", case: {service: well, duty: {flow: 100 gpm, head: 300 ft}, design.motor: 15 hp, well.startsPerDay: 70}, checks: {well-starts: needs-input}, asks: [supply.phases]}
- name: the pumping level adds to the delivery's pressure. 150 ft and 60 psi are 288.7 ft
  case: {service: well, duty: {flow: 10 gpm, head: 200 ft}, well.pumpingLevel: 150 ft, system.outletPressure: 60 psig}
  facts: {staticHead: 288.7 ft}
  checks: {data-consistency: warn}
- {name: 300 gpm usually takes a 6 in bowl, case: {service: well, duty.flow: 300 gpm}, facts: {likelyBowl: 6 in}}
- name: a 6 in motor does not enter a 5 in sleeve
  case: {service: well, duty.flow: 100 gpm, well: {casing: 10 in, motorDiameter: 6 in, sleeve: 5 in}}
  checks: {well-casing: fail}
  mentions: [too wide for its sleeve]
- name: nor an 8 in sleeve an 8 in casing
  case: {service: well, duty.flow: 100 gpm, well: {casing: 8 in, motorDiameter: 6 in, sleeve: 8 in}}
  mentions: [the sleeve is too wide]
- name: a level of −60 ft against a pumping level of 80
  case: {service: well, duty: {flow: 100 gpm, head: 200 ft}, well.pumpingLevel: 80 ft, suction.level: -60 ft}
  facts: {pumpingLevelGap: 0.25}
- {name: a small motor under 3 hp cools itself, case: {service: well, design.motor: 2.9 hp, well.motorDiameter: 4 in}, facts: {coolingNeeded: 0 ft/s}}
- {name: a motor of 3.9 in is small, case: {service: well, design.motor: 5 hp, well.motorDiameter: 3.9 in}, facts: {coolingNeeded: 0.25 ft/s}}
- {name: one of 4.1 in is not, case: {service: well, design.motor: 5 hp, well.motorDiameter: 4.1 in}, facts: {coolingNeeded: 0.5 ft/s}}
- {name: warm water, case: {service: well, liquid.temperature: 95 F, well.motorDiameter: 6 in}, facts: {coolingNeeded: 3 ft/s}}
- name: 3.44 gpm at 0.5 ft/s needs 2.207 in² round a motor of 5.38 in
  case: {service: well, duty.flow: 3.44 gpm, well: {motorDiameter: 6 in, casing: 10 in}}
  facts: {sleeveNeeded: 5.635 in, nominalCasing: 10.5 in}
  tolerance: 0.05
- name: for 3.3 gpm the gap of 0.245 in is too fine to make
  case: {service: well, duty.flow: 3.3 gpm, well: {motorDiameter: 6 in, casing: 10 in}}
  absent: [sleeveNeeded]
