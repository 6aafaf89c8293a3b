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
