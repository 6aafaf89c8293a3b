# The first four are published examples (Anvil Fire, Steven Brown). The rest are worked by hand.
- {name: a demand of 305 gpm, case: {service: fire, duty: {demand: 305 gpm, head: 100 psi}}, recommend: {fire.rating: 300 gpm, fire.suctionSize: 4 in}}
- {name: 250 gpm reaches 375, case: {service: fire, duty: {flow: 250 gpm, head: 100 psi, demand: 376 gpm}}, checks: {fire-rating: fail}}
- {name: a peak of 114 hp, case: {service: fire, duty: {flow: 1000 gpm, head: 110 psi}, pump.endOfCurvePower: 114 hp, design.serviceFactor: 1.15}, recommend: {motor.rating: 100 hp}}
- {name: a 95 hp engine, case: {service: fire, duty: {flow: 750 gpm, head: 100 psi}, design: {driver: diesel, motor: 95 hp}}, recommend: {fire.fuelTank: 104.5 US gal}, checks: {motor-enclosure: not-applicable}}
- {name: a metric rating, case: {service: fire, duty: {flow: 2840 l/min, head: 7 bar}}, checks: {fire-rating: pass}, recommend: {fire.rating: 750 gpm}}
- {name: two pumps share a demand, case: {service: fire, duty: {demand: 2100 gpm, head: 100 psi}, arrangement.duty: 2}, recommend: {fire.rating: 1000 gpm, fire.dischargeSize: 6 in}}
- {name: an assumed rating only warns, case: {service: fire, duty: {flow: 750 gpm, head: 200 psi}, pump.shutOffHead: 240 psi, suction.maximumPressure: 80 psig}, checks: {casing-pressure: warn}, facts: {shutOffPressure: 320 psi}}
- {name: the same rating given fails, case: {service: fire, duty: {flow: 750 gpm, head: 200 psi}, pump.shutOffHead: 240 psi, suction.maximumPressure: 80 psig, design.pressureRating: 175 psi}, checks: {casing-pressure: fail}}
- {name: within the assumed rating, case: {service: fire, duty: {flow: 750 gpm, head: 100 psi}, pump.shutOffHead: 120 psi, suction.maximumPressure: 54.9 psig}, checks: {casing-pressure: pass}}
- {name: a service factor past 1.15 counts for no more, case: {service: fire, duty: {flow: 1000 gpm, head: 110 psi}, pump.endOfCurvePower: 116 hp, design: {motor: 100 hp, serviceFactor: 1.25}}, checks: {motor-runout: fail}}
- {name: a peak below the duty's power proves nothing, case: {service: fire, duty: {flow: 1000 gpm, head: 110 psi}, pump: {shaftPower: 85 hp, endOfCurvePower: 60 hp}, design.motor: 100 hp}, checks: {motor-runout: needs-input}}
- name: an engine at 5,300 ft and 87 F loses 16 %
  case: {service: fire, duty: {flow: 750 gpm, head: 100 psi}, pump.endOfCurvePower: 84 hp, site: {altitude: 5300 ft, ambientTemperature: 87 F}, design: {driver: diesel, motor: 95 hp}}
  facts: {driverLoad: 100 hp}
  checks: {motor-runout: warn}
- name: a curve whose power has peaked
  case:
    service: fire
    duty: {flow: 500 gpm, head: 230 ft}
    pump.curve: {columns: [flow (gpm), head (ft), power (hp)], points: [[0, 276, 20], [500, 230, 40], [750, 161, 48], [900, 100, 47]]}
    design.motor: 50 hp
  facts: {churnShare: 120 %, overloadHeadShare: 70 %}
  checks: {fire-curve: pass, motor-runout: pass}
- name: a curve that stops at the rating
  case:
    service: fire
    duty: {flow: 500 gpm, head: 230 ft}
    pump.curve: {columns: [flow (gpm), head (ft), power (hp)], points: [[0, 276, 20], [250, 265, 31], [500, 230, 40]]}
    design.motor: 50 hp
  checks: {fire-curve: needs-input, motor-runout: needs-input}
- {name: a main may not be drawn below zero, case: {service: fire, duty: {flow: 500 gpm, head: 100 psi}, suction: {surfacePressure: 8.9 psig, level: 0 ft, losses: 4 psi}}, checks: {fire-suction: fail}}
- {name: and just is not, case: {service: fire, duty: {flow: 500 gpm, head: 100 psi}, suction: {surfacePressure: 9.1 psig, level: 0 ft, losses: 4 psi}}, checks: {fire-suction: pass}}
- name: the trade's settings for 115 psi churn on a 50 psi main
  case: {service: fire, duty: {flow: 1000 gpm, head: 100 psi}, pump.shutOffHead: 115 psi, suction.surfacePressure: 50 psig}
  facts: {jockeyStop: 165 psi, jockeyStart: 155 psi, firePumpStart: 150 psi, jockeyFlow: 10 gpm}
- name: nothing of an ordinary motor circuit
  case: {service: fire, duty: {flow: 500 gpm, head: 100 psi}, supply.voltage: 460 V, design: {motor: 50 hp, breaker: 400 A}}
  checks: {overloads: not-applicable, motor-circuit: manual, standby-pump: not-applicable, strainer: not-applicable, fire-approval: manual}
  recommend: {starter.type: fire-pump-controller}
- {name: a tiny jockey is no piston pump, case: {service: jockey, duty: {flow: 3 gpm, head: 175 psi}}, recommend: {pump.construction: multistage}}
- {name: irrigation stands outdoors, case: {service: irrigation, duty: {flow: 200 gpm, head: 60 psi}, design.starterNema: "1"}, checks: {starter-enclosure: [warn, fail]}}
- name: NPSH runs out at 150 % flow. 33.2 + 2 − 2 × 1.5² is 30.7 ft
  case:
    service: fire
    duty: {flow: 1000 gpm, head: 231 ft}
    pump.curve: {columns: [flow (gpm), head (ft), npshRequired (ft)], points: [[0, 266, 8], [1000, 231, 18], [1500, 162, 40]]}
    suction: {level: 2 ft, losses: 2 ft}
  facts: {overloadNpshAvailable: 30.7 ft, overloadNpshRequired: 40 ft}
  checks: {npsh-margin: fail}
- name: the head at the demand. 200 − 70 × (1.4² − 1) / 1.25 is 146.2 ft, against 140 + 10 × 1.4²
  case: {service: fire, duty: {flow: 1000 gpm, head: 200 ft, demand: 1400 gpm}, pump.overloadHead: 130 ft, system: {staticHead: 140 ft, equipmentLoss: 10 ft}}
  facts: {headAtDemand: 146.2 ft, headForDemand: 159.6 ft}
  checks: {fire-rating: warn}
- {name: a jockey that shuts off above the sprinklers' rating, case: {service: jockey, duty: {flow: 10 gpm, head: 140 psi}, pump.shutOffHead: 200 psi}, checks: {casing-pressure: warn}}
- {name: a 100 hp fire pump on 60 A, case: {service: fire, duty: {flow: 1000 gpm, head: 100 psi}, supply: 460/3/60, design: {motor: 100 hp, breaker: 60 A}}, checks: {motor-circuit: fail}}
- name: a rating from the demand alone. 1300 gpm is 104 % of 1250
  case: {service: fire, duty: {demand: 1300 gpm, head: 100 psi}}
  facts: {ratedFlow: 1250 gpm, demandShare: 1.04, totalFlow: 1250 gpm,
    mostChurn: 140 psi, leastOverloadPressure: 65 psi, jockeyPressure: 110 psi}
  mentions: [6 hose valves, 8 in suction and 8 in discharge]
- name: two pumps share a demand
  case: {service: fire, duty: {demand: 2200 gpm, head: 100 psi}, arrangement.duty: 2}
  facts: {demandShare: 1.1, fireSetFlow: 2000 gpm, totalFlow: 2000 gpm}
- name: two pumps too small for their demand keep the sizes of those drawn
  case: {service: fire, duty: {flow: 2000 gpm, demand: 3200 gpm, head: 100 psi}, arrangement.duty: 2}
  facts: {ratedFlow: 1000 gpm, demandShare: 1.6, fireSetFlow: 3000 gpm, totalFlow: 2000 gpm}
  mentions: [8 in suction and 6 in discharge]
- {name: a rating that will do is kept, case: {service: fire, duty: {flow: 1000 gpm, demand: 1400 gpm}}, facts: {fireSetFlow: 1000 gpm}}
- {name: and at the low end, case: {service: fire, duty: {flow: 1000 gpm, demand: 901 gpm}}, facts: {fireSetFlow: 1000 gpm}}
- {name: one twice too large is not, case: {service: fire, duty: {flow: 1000 gpm, demand: 600 gpm}}, facts: {fireSetFlow: 500 gpm}}
- {name: an unlisted flow takes the next rating, case: {service: fire, duty.flow: 900 gpm}, facts: {fireSetFlow: 1000 gpm}}
- {name: an unlisted flow against its demand, case: {service: fire, duty: {flow: 900 gpm, demand: 1080 gpm}}, facts: {demandShare: 1.2}}
- {name: a demand within 1 % reaches a rating, case: {service: fire, duty.demand: 995 gpm}, facts: {fireSetFlow: 1000 gpm}}
- {name: a demand 2 % short does not, case: {service: fire, duty.demand: 980 gpm}, facts: {fireSetFlow: 750 gpm}}
- {name: the smallest test header, case: {service: fire, duty: {flow: 100 gpm, head: 80 psi}}, mentions: [one hose valve]}
- name: the jockey passes the churn by 10 psi, and 200 hp burns 200 gal with a tenth over
  case: {service: fire, duty: {flow: 1000 gpm, head: 100 psi}, pump.shutOffHead: 120 psi, design: {driver: diesel, motor: 200 hp}}
  facts: {churnShare: 1.2, jockeyPressure: 130 psi}
  mentions: [220 US gal]
- name: an estimated peak of 1.1 to 1.4 times 80 hp. 112 hp needs 125, or 100 with a service factor of 1.15
  case: {service: fire, duty: {flow: 1000 gpm, head: 100 psi}, pump.shaftPower: 80 hp, supply: 460/3/60}
  facts: {leastPeakPower: 80 hp, likelyPeakPower: 100 hp, driverPowerToCover: 112 hp}
  mentions: [we advise 125 hp, 100 hp would do]
  asks: [pump.endOfCurvePower]
- name: with that factor stated it is 112 / 1.15
  case: {service: fire, duty: {flow: 1000 gpm, head: 100 psi}, pump.shaftPower: 80 hp, design.serviceFactor: 1.15}
  facts: {driverPowerToCover: 97.39 hp}
  omits: [would do with one of]
- name: no smaller motor covers 124 / 1.15
  case: {service: fire, duty: {flow: 1000 gpm, head: 100 psi}, pump.endOfCurvePower: 124 hp}
  omits: [would do with one of]
- name: an engine 2000 ft and 20 °F above its rating keeps 92 %
  case:
    {service: fire, duty: {flow: 1000 gpm, head: 100 psi}, pump.shaftPower: 80 hp, design.driver: diesel,
     site: {altitude: 2300 ft, ambientTemperature: 97 F}}
  facts: {enginePower: 121.74 hp}
  tolerance: 0.02
  mentions: [we advise 122 hp]
- name: a curve whose power has turned by overload flow shows its peak
  case:
    service: fire
    duty: {flow: 1000 gpm, head: 231 ft}
    pump.curve: {columns: [flow (gpm), head (ft), power (hp)], points: [[0, 266, 50], [1000, 231, 80], [1300, 195, 95], [1490, 162, 93]]}
  facts: {wholeCurvePower: 95 hp}
- name: one that stops at 140 % does not
  case:
    service: fire
    duty: {flow: 1000 gpm, head: 231 ft}
    pump.curve: {columns: [flow (gpm), head (ft), power (hp)], points: [[0, 266, 50], [1000, 231, 80], [1300, 195, 95], [1400, 180, 93]]}
  absent: [wholeCurvePower]
- name: a curve can be too steep before it reaches zero flow
  case: {service: fire, duty: {flow: 1000 gpm, head: 200 ft}, pump.curve: {columns: [flow (gpm), head (ft)], points: [[500, 290], [1000, 200], [1500, 135]]}}
  facts: {churnShare: 1.45}
- name: but cannot pass before it does
  case: {service: fire, duty: {flow: 1000 gpm, head: 200 ft}, pump.curve: {columns: [flow (gpm), head (ft)], points: [[500, 220], [1000, 200], [1500, 135]]}}
  absent: [churnShare]
- {name: a level below the pump is a lift, case: {service: fire, duty.flow: 500 gpm, suction.level: -5 ft}, facts: {fireLift: 5 ft}}
- {name: a gauge reading is taken at overload, case: {service: fire, duty.flow: 500 gpm, suction.gauge: 20 psig}, facts: {overloadSuction: 20 psi}}
- {name: DN 150 is 6 in, case: {service: fire, duty.flow: 750 gpm, suction.pipes: [{length: 3 m, size: 150 mm}]}, facts: {narrowestSuction: 6 in}}
- {name: a suction by its bore, case: {service: fire, duty.flow: 750 gpm, suction.pipes: [{length: 3 m, bore: 5 in}]}, facts: {narrowestSuction: 5 in}}
- name: a stated NPSH available is no greater at overload
  case: {service: fire, duty: {flow: 1000 gpm, head: 100 psi}, suction.npshAvailable: 20 ft, pump.npshRequired: 10 ft}
  facts: {overloadNpshAvailable: 20 ft}
- {name: 0.98 % from a rating is that rating, case: {service: fire, duty: {flow: 1009.8 gpm, head: 100 psi}}, checks: {fire-rating: pass}}
- {name: 1.04 % is not, case: {service: fire, duty: {flow: 1010.4 gpm, head: 100 psi}}, checks: {fire-rating: warn}, mentions: [above 5000 gpm]}
- {name: below 1000 gpm it is in-line, case: {service: fire, duty: {flow: 960 gpm, head: 100 psi}}, recommend: {pump.construction: in-line}}
- {name: a demand of 88 %, case: {service: fire, duty: {flow: 1000 gpm, demand: 880 gpm, head: 100 psi}}, checks: {fire-rating: warn}}
- name: the switches on a 50 psi main, and the least jockey
  case: {service: fire, duty: {flow: 50 gpm, head: 100 psi}, pump.shutOffHead: 120 psi, suction.surfacePressure: 50 psig}
  facts: {jockeyFlow: 1 gpm, jockeyPressure: 130 psi, jockeyStop: 170 psi, jockeyStart: 160 psi, firePumpStart: 155 psi}
  tolerance: 0.05
  mentions: [15 % on starting and 5 % at]
- name: a tank's suction may fall to −3 psi
  case: {service: fire, duty: {flow: 500 gpm, head: 100 psi}, suction: {level: 0 ft, losses: 1 ft}}
  facts: {leastOverloadSuction: -3 psi}
- {name: a main's to nothing, case: {service: fire, duty.flow: 500 gpm, suction.gauge: 20 psig}, facts: {leastOverloadSuction: 0 psi}}
- name: a motor at 2000 m and 50 °C is derated by 1.06 × 1.08
  case: {service: fire, duty: {flow: 500 gpm, head: 100 psi}, site: {altitude: 2000 m, ambientTemperature: 50 C}}
  facts: {driverDerating: 1.1448}
