# Velocities are 0.4085 · gpm / in², in ft/s. The first case is a published example.
- {name: "56.8 l/s at 15 starts", case: {service: sewage, duty: {flow: 56.8 l/s, head: 40 ft}, wetWell.startsPerHour: 15}, facts: {wetWellVolume: 3.408}}
- {name: "400 gpm for a quarter of six minutes", case: {service: sewage, duty: {flow: 400 gpm, head: 40 ft}, wetWell: {startsPerHour: 10, volume: 600 gal}}, facts: {wetWellVolume: 600 gal, wetWellStarts: 10}, checks: {wet-well: pass}}
- {name: "the same in cubic feet, a little short", case: {service: sewage, duty: {flow: 400 gpm, head: 40 ft}, wetWell: {startsPerHour: 10, volume: 80 cu ft}}, checks: {wet-well: warn}}
- {name: "each of two duty pumps cycles on its own flow", case: {service: sewage, duty: {flow: 800 gpm, head: 40 ft}, arrangement.duty: 2, wetWell: {startsPerHour: 10, volume: 2272 litres}}, checks: {wet-well: pass}}
- {name: "a large dry motor starts less often", case: {service: sewage, duty: {flow: 3000 gpm, head: 40 ft}, design: {construction: end-suction, motor: 50 hp}}, facts: {wetWellVolume: 11250 gal}}
- {name: "pumps alternate under 700 gpm", case: {service: sewage, duty: {flow: 699 gpm, head: 40 ft}, arrangement.standby: 1, wetWell: {startsPerHour: 10, volume: 600 gal}}, concern: {wet-well: practice}}
- {name: "and not from there", case: {service: sewage, duty: {flow: 700 gpm, head: 40 ft}, arrangement.standby: 1, wetWell: {startsPerHour: 10, volume: 600 gal}}, concern: {wet-well: margin}}
- {name: "a building ejector", case: {service: sewage, duty: {flow: 79 gpm, head: 40 ft}, pump.solidsPassage: 2 in, arrangement.standby: 0}, checks: {solids: pass, firm-capacity: not-applicable}}
- {name: "a lift station", case: {service: sewage, duty: {flow: 80 gpm, head: 40 ft}, pump.solidsPassage: 2 in, arrangement.standby: 0}, checks: {solids: warn, firm-capacity: warn}}
- {name: "a grinder station still needs a standby", case: {service: sewage, duty: {flow: 90 gpm, head: 40 ft}, pump.grinder: true, arrangement.standby: 0}, checks: {solids: not-applicable, firm-capacity: warn}}
- {name: "a sump pump gains nothing", case: {service: drainage, duty: {flow: 40 gpm, head: 20 ft}}, checks: {solids: not-applicable, firm-capacity: not-applicable}, absent: [wetWellVolume]}
- {name: "350 gpm in 6 in steel", case: {service: sewage, duty.flow: 350 gpm, system: {staticHead: 20 ft, pipes: [{length: 3000 ft, size: 6 in}]}}, facts: {slowestMainVelocity: 3.887 ft/s}, checks: {scouring: pass, force-main-size: pass}}
- {name: "a short riser may run fast", case: {service: sewage, duty.flow: 350 gpm, system: {staticHead: 20 ft, pipes: [{length: 99 ft, size: 4 in}, {length: 1000 ft, size: 6 in}]}}, checks: {scouring: pass}}
- {name: "a long one may not", case: {service: sewage, duty.flow: 350 gpm, system: {staticHead: 20 ft, pipes: [{length: 101 ft, size: 4 in}, {length: 1000 ft, size: 6 in}]}}, checks: {scouring: warn}}
- {name: "a slow drain is a matter of practice", case: {service: drainage, duty.flow: 30 gpm, system: {staticHead: 20 ft, pipes: [{length: 100 ft, size: 4 in}]}}, concern: {scouring: practice}}
- {name: a station's main is at least 4 in, case: {service: sewage, duty.flow: 100 gpm}, facts: {smallestMainBore: 4 in}}
- {name: an ejector's passes its sphere, case: {service: sewage, duty.flow: 50 gpm}, facts: {smallestMainBore: 2 in}}
- {name: 1000 gpm at 8 ft/s needs 7.146 in, case: {service: sewage, duty.flow: 1000 gpm}, facts: {smallestMainBore: 7.146 in}}
- name: 2 ft/s in a 6 in bore is 176.3 gpm
  case: {service: sewage, duty: {flow: 100 gpm, head: 40 ft}, system.pipes: [{length: 500 ft, bore: 6 in}]}
  facts: {scouringFlow: 176.3 gpm}
  absent: [onePumpMainVelocity]
- name: one of two pumps sends 200 gpm through it
  case: {service: sewage, duty: {flow: 400 gpm, head: 40 ft}, arrangement.duty: 2, system.pipes: [{length: 500 ft, bore: 6 in}]}
  facts: {onePumpMainVelocity: 2.269 ft/s}
  absent: [scouringFlow]
- {name: a sump with no pipes has no main to size, case: {service: drainage, duty.flow: 50 gpm}, absent: [largestMainBore]}
- name: a metric passage is allowed 2 %, and a well should fill in half an hour
  case: {service: sewage, duty.flow: 30 m3/h, pump.solidsPassage: 100 mm}
  facts: {solidsPassed: 102 mm}
  tolerance: 0.02
  mentions: [fill within 0.5 h]
