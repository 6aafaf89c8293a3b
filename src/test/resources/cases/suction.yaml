# Worked examples from the sources and from handbooks, with the answers printed there.
- name: course notes, exam question 53, which takes g as 10 and so gets 5 m
  tolerance: 2.1
  case: {site.atmosphericPressure: 100 kPa, liquid: {density: 1000 kg/m3, vaporPressure: 2 kPa}, suction: {gauge: -50 kPa, velocity: 2 m/s}}
  facts: {npshAvailable: 5 m}

# Each expected value is worked out in the comment or the name, apart from the product.
- {name: nor one given by its gravity alone, case: {liquid.specificGravity: 0.7, suction: {level: 9 m, losses: 0 m}, pump.npshRequired: 2 m}, checks: {npsh-margin: needs-input}, asks: [liquid.vaporPressure]}
- {name: unknown losses never pass, case: {suction.level: 20 m, pump.npshRequired: 2 m}, checks: {npsh-margin: needs-input}, asks: [suction.losses]}
- {name: "boiler feed needs 1.3 × 5 m", case: {service: boiler-feed, suction: {surfacePressure: saturated, level: 6.49 m, losses: 0 m}, pump.npshRequired: 5 m}, checks: {npsh-margin: warn}}
- {name: and passes with it, case: {service: boiler-feed, suction: {surfacePressure: saturated, level: 6.5 m, losses: 0 m}, pump.npshRequired: 5 m}, checks: {npsh-margin: pass}}
- {name: "building services need 3 + 0.6 m", case: {service: domestic-water, suction: {surfacePressure: saturated, level: 3.6 m, losses: 0 m}, pump.npshRequired: 3 m}, checks: {npsh-margin: pass}}
- {name: and no less, case: {service: domestic-water, suction: {surfacePressure: saturated, level: 3.59 m, losses: 0 m}, pump.npshRequired: 3 m}, checks: {npsh-margin: warn}}
- {name: a fan has no pump checks, case: {equipment: exhaust-fan, design.motor: 5 hp, supply: 460/3/60}, verdict: pass, absent: [npsh-margin, duty, pump.family]}
- {name: water named as hot is never assumed cold, case: {liquid.name: condensate, suction: {lift: 3 m, losses: 0.4 m}, pump.npshRequired: 3 m}, checks: {npsh-margin: needs-input}, asks: [liquid.temperature]}
- {name: "a split case has two eyes, 1780 × √750 / 10^0.75", case: {duty: {flow: 1500 gpm, head: 80 ft}, pump: {speed: 1780, npshRequired: 10 ft}, design.construction: split-case}, facts: {suctionSpecificSpeedUs: 8669}}
- {name: a stated NPSH available is judged on a closed loop too, case: {service: chilled-water, suction.npshAvailable: 5 ft, pump.npshRequired: 15 ft}, checks: {npsh-margin: fail}}

# Figures are in the published units, each worked from its formula. The liquid stands 10.128 m above boiling at sea level.
- name: "a gauge 1 m above the pump reads 0.8 bar of vacuum, and 4 m is needed"
  case: {liquid: {density: 1000 kg/m3, vaporPressure: 2 kPa}, pump.npshRequired: 3 m, suction: {gauge: -80 kPag, gaugeHeight: 1 m}}
  facts: {npshAvailable: 2.9706, gaugeNeeded: -69.905}
- name: "a closed vessel at 30 kPa absolute"
  case: {liquid: {density: 1000 kg/m3, vaporPressure: 2 kPa}, pump.npshRequired: 3 m, suction: {surfacePressure: 30 kPa absolute, level: 1 m, losses: 0.5 m}}
  facts: {surfacePressureNeeded: -65.002, levelNeeded: 1.6448}
- name: "a closed loop may be pressurized"
  case: {liquid: {density: 1000 kg/m3, vaporPressure: 2 kPa}, circuit: closed, pump.npshRequired: 10 m, suction: {level: 0 m, losses: 0 m}}
  facts: {surfacePressureNeeded: 8.5481}
- name: "an open tank may not"
  case: {liquid: {density: 1000 kg/m3, vaporPressure: 2 kPa}, pump.npshRequired: 10 m, suction: {level: 0 m, losses: 0 m}}
  absent: [surfacePressureNeeded, stillNeededNpsh, runoutLevelNeeded]
- name: "22 m serves a pump of 22 / 1.1"
  case: {pump.npshRequired: 21 m, suction.npshAvailable: 22 m}
  facts: {stillNeededNpsh: 23.1, npshToBuy: 20}
- name: "unknown losses are allowed 1 m"
  case: {liquid: {density: 1000 kg/m3, vaporPressure: 2 kPa}, pump.npshRequired: 3 m, suction.lift: 8 m}
  facts: {levelWithAllowance: -5.1283}
- name: "with no vapor pressure, the most there could be"
  case: {liquid: {name: solvent, specificGravity: 1}, suction: {lift: 3 m, losses: 1 m}}
  facts: {npshAtBest: 6.3323}
- name: "a stated vapor pressure does not move with a remedy"
  case: {liquid: {name: water, temperature: 80 C, vaporPressure: 47 kPa}, pump.npshRequired: 5 m, suction: {level: 0 m, losses: 0 m}}
  absent: hottestLiquid
- name: "a guessed density is too rough for NPSH"
  case: {service: hot-water, liquid: {name: water, vaporPressure: 20 kPa}, suction: {level: 1 m, losses: 0 m}}
  absent: npshAvailable
  asks: liquid.temperature
- name: "a suction specific speed of 8250 gives 1.7367 m, so 2.1 m + 0.37 of that"
  case: {duty: {flow: 100 m3/h, head: 30 m}, pump.speed: 1450}
  facts: {likelyNpshRequired: 2.74258}

# The pump is H = 40 − 0.001·Q² with η = 0.8·x·(2 − x), x = Q/100, and NPSHr = 2 + 0.0002·Q². Each answer is solved in closed form.
- name: "a pair: 40 − Q²/4000 = 10 + Q²/2000 at 200, and one alone at √20000"
  case: {<<: {duty: {flow: 100 m3/h, head: 30 m}, system.staticHead: 10 m, liquid: {density: 1000 kg/m3, vaporPressure: 2 kPa, viscosity: 0.5 cSt}, pump.speed: 1450, pump.curve: {columns: [flow (m3/h), head (m), efficiency (%), npshRequired (m)], points: [[0, 40, 0, 2], [20, 39.6, 28.8, 2.08], [40, 38.4, 51.2, 2.32], [60, 36.4, 67.2, 2.72], [80, 33.6, 76.8, 3.28], [100, 30, 80, 4], [120, 25.6, 76.8, 4.88], [140, 20.4, 67.2, 5.92], [160, 14.4, 51.2, 7.12]]}}, duty: {flow: 200 m3/h, head: 30 m}, arrangement.duty: 2, suction: {level: -1 m, losses: 2 m}, design.motor: 11 kW}
  facts: {operatingFlow: 200 m3/h, singlePumpFlow: 141.42 m3/h, singlePumpPower: 11.63 kW, npshAvailable: 7.128 m, runoutNpshAvailable: 5.128 m, runoutNpshRequired: 6 m}
  checks: {npsh-margin: pass, npsh-runout: fail, motor-runout: fail}

# Figures are in the published units, and solved in closed form. The pump is H = 40 − 0.001·Q², with η = 0.8·x·(2 − x) at
# x = Q/100 and NPSHr = 2 + 0.0002·Q². The liquid stands 10.128 m above boiling.
- name: "losses grow with the flow, and a stated NPSH required above the curve stands"
  case: {<<: &base {duty.flow: 80 m3/h, duty.head: 22.8 m, system.staticHead: 10 m, liquid: {density: 1000 kg/m3, vaporPressure: 2 kPa, viscosity: 0.5 cSt}, pump.impellerDiameter: 300 mm, pump.curve: {speed: 1450, columns: [flow (m3/h), head (m), efficiency (%), npshRequired (m)], points: [[0, 40, 0, 2], [20, 39.6, 28.8, 2.08], [40, 38.4, 51.2, 2.32], [60, 36.4, 67.2, 2.72], [80, 33.6, 76.8, 3.28], [100, 30, 80, 4], [120, 25.6, 76.8, 4.88], [140, 20.4, 67.2, 5.92], [160, 14.4, 51.2, 7.12]]}}, pump: {npshRequired: 5 m, fullImpellerDiameter: 320 mm}, suction: {level: 2 m, losses: 1 m}}
  facts: {trimForDuty: 0.801, suctionLosses: 1.5625, npshRequired: 5, npshMargin: 5.5658, npshRatio: 2.1132, maxSuctionLift: 3.5658, suctionSpecificSpeedUs: 4412.7}
- name: "a pump is not sold to a figure that its curve gives"
  case: {<<: *base, suction: {lift: 6 m, losses: 0 m}}
  facts: {levelNeeded: -5.1283}
  absent: [npshToBuy, hottestLiquid]
- name: "an open valve runs to the end of the curve"
  case: {<<: *base, drive.start: open-valve, suction: {level: 0 m, losses: 1 m}}
  facts: {runoutFlow: 160, runoutNpshAvailable: 6.1283, runoutLevelNeeded: 1.9917, peakPower: 12.258}

# Either side of each limit that no rule's own cases reach. Figures are worked from the sources' formulas, water by IAPWS-IF97.
# NPSH margins after ANSI/HI 9.6.1: the margin governs at 2 m, and the ratio at 20 m.
- {name: "chilled-water at 2 m", case: {service: chilled-water, pump.npshRequired: 2 m}, facts: {npshNeeded: 2.6 m}}
- {name: "chilled-water at 20 m", case: {service: chilled-water, pump.npshRequired: 20 m}, facts: {npshNeeded: 22 m}}
- {name: "hot-water at 2 m", case: {service: hot-water, pump.npshRequired: 2 m}, facts: {npshNeeded: 2.6 m}}
- {name: "hot-water at 20 m", case: {service: hot-water, pump.npshRequired: 20 m}, facts: {npshNeeded: 22 m}}
- {name: "condenser-water at 2 m", case: {service: condenser-water, pump.npshRequired: 2 m}, facts: {npshNeeded: 2.6 m}}
- {name: "condenser-water at 20 m", case: {service: condenser-water, pump.npshRequired: 20 m}, facts: {npshNeeded: 22 m}}
- {name: "domestic-water at 2 m", case: {service: domestic-water, pump.npshRequired: 2 m}, facts: {npshNeeded: 2.6 m}}
- {name: "domestic-water at 20 m", case: {service: domestic-water, pump.npshRequired: 20 m}, facts: {npshNeeded: 22 m}}
- {name: "boiler-feed at 2 m", case: {service: boiler-feed, pump.npshRequired: 2 m}, facts: {npshNeeded: 3 m}}
- {name: "boiler-feed at 20 m", case: {service: boiler-feed, pump.npshRequired: 20 m}, facts: {npshNeeded: 26 m}}
- {name: "condensate at 2 m", case: {service: condensate, pump.npshRequired: 2 m}, facts: {npshNeeded: 3 m}}
- {name: "condensate at 20 m", case: {service: condensate, pump.npshRequired: 20 m}, facts: {npshNeeded: 26 m}}
- {name: "process at 2 m", case: {service: process, pump.npshRequired: 2 m}, facts: {npshNeeded: 3 m}}
- {name: "process at 20 m", case: {service: process, pump.npshRequired: 20 m}, facts: {npshNeeded: 22 m}}
# Remedies for NPSH. A 3 m pump needs 4 m.
- {name: "unknown losses get an allowance of 1 m", case: {pump.npshRequired: 3 m, suction: {surfacePressure: saturated, level: 1 m}}, facts: {levelWithAllowance: 5 m}}
- {name: "a pump needing 0.51 m can be bought", case: {pump.npshRequired: 3 m, suction: {surfacePressure: saturated, level: 1.51 m, losses: 0 m}}, facts: {npshToBuy: 0.51 m}}
- {name: "one needing 0.49 m cannot", case: {pump.npshRequired: 3 m, suction: {surfacePressure: saturated, level: 1.49 m, losses: 0 m}}, absent: npshToBuy}
- {name: "water at 15.4 °C would lift 6.1640 m", case: {pump.npshRequired: 3 m, liquid.temperature: 60 C, suction: {lift: 6.1640 m, losses: 0 m}}, facts: {hottestLiquid: 15.4 C}, tolerance: 1}
- {name: "water at 14.6 °C would lift 6.1718 m", case: {pump.npshRequired: 3 m, liquid.temperature: 60 C, suction: {lift: 6.1718 m, losses: 0 m}}, absent: hottestLiquid}
- {name: "a vessel 1.95 % over atmospheric is vented: (103.3 − 70.18) kPa of water at 90 °C", case: {service: condensate, liquid.temperature: 90 C, suction: {surfacePressure: 103.3 kPa abs, level: 0 m, losses: 0 m}}, facts: {npshAvailable: 3.498 m}}
- {name: "one 2.05 % over is closed", case: {service: condensate, liquid.temperature: 90 C, suction: {surfacePressure: 103.4 kPa abs, level: 1 m, losses: 0 m}}, facts: {npshAvailable: 1 m}}

# The laws of judging, by example. The pump is H = 40 − 0.001·Q² with P = 5 + 0.05·Q kW, at 1450 rpm.
- name: "one pump alone needs 6 m at √20000, more than the stated 5.5 m"
  case: {duty: {flow: 200 m3/h, head: 30 m}, system.staticHead: 10 m, arrangement.duty: 2, suction.npshAvailable: 5.5 m, pump.curve: "Q (m3/h),H (m),NPSHr (m)\n0,40,2\n100,30,4\n141.42,20,6\n160,14.4,7.12"}
  checks: {npsh-margin: pass, npsh-runout: fail}
- {name: a condenser under vacuum gives only its height, case: {service: condensate, liquid.temperature: 30 C, suction: {surfacePressure: 10 kPa abs, level: 2 m, losses: 0.5 m}}, facts: {npshAvailable: 1.5 m}}
- {name: "unless it is said to be subcooled: 5.753 kPa more", case: {service: condensate, liquid.temperature: 30 C, suction: {surfacePressure: 10 kPa abs, subcooled: true, level: 2 m, losses: 0.5 m}}, facts: {npshAvailable: 2.089 m}}
- {name: feed water too hot for an open tank is in a deaerator, case: {service: boiler-feed, liquid.temperature: 120 C, suction: {level: 6 m, losses: 0.5 m}, pump.npshRequired: 3 m}, checks: {npsh-margin: pass}, absent: data-consistency}
- {name: a drainage pump above its sump still needs NPSH, case: {service: drainage, duty: {flow: 50 m3/h, head: 20 m}, suction: {lift: 8 m, losses: 1 m}, pump.npshRequired: 3 m}, checks: {npsh-margin: fail}}
- name: a submersible's lift is its pumping level
  case: &well {service: well, duty: {flow: 500 gpm, head: 300 ft}, suction.lift: 200 ft, design.construction: submersible}
  facts: {pumpingLevel: 200 ft}
  checks: {npsh-margin: not-applicable}
  absent: [foot-valve, data-consistency]
- {name: a vertical turbine's NPSH waits for its submergence, case: {<<: *well, design.construction: vertical-turbine}, checks: {npsh-margin: needs-input}, asks: suction.submergence}
- {name: "and is 10.11 m + 3 m", case: {<<: *well, design.construction: vertical-turbine, suction.submergence: 3 m, pump.npshRequired: 14 m}, facts: {npshAvailable: 13.11 m}, checks: {npsh-margin: fail}}
- {name: a well too deep for suction has its pump in it, case: {<<: *well, design.construction: null, suction.lift: 10.1 m}, checks: {npsh-margin: not-applicable}}
- {name: a shallower one may not, case: {<<: *well, design.construction: null, suction.lift: 10 m}, checks: {npsh-margin: needs-input}, absent: pumpingLevel}
- {name: a dry pump cannot draw from the deep one, case: {<<: *well, design.construction: end-suction}, checks: {npsh-margin: fail}}

# Acceleration head in US units: L·v·n·C/(K·32.174), with v = 0.4085·gpm/d².
- {name: "the makers' triplex on deaerated water", case: {duty: {flow: 73 gpm, head: 3000 ft}, design.construction: piston, pump: {speed: 360, npshRequired: 8 ft, cylinders: 3}, suction: {level: 3 ft, pipes: [{length: 4 ft, size: 4 in}, {length: 20 ft, size: 6 in}]}, service: boiler-feed, liquid.temperature: 200 F}, facts: {accelerationHead: 12.4 ft}}
- {name: "on cold water", case: {duty: {flow: 73 gpm, head: 3000 ft}, design.construction: piston, pump: {speed: 360, npshRequired: 8 ft, cylinders: 3}, suction: {level: 3 ft, pipes: [{length: 4 ft, size: 4 in}, {length: 20 ft, size: 6 in}]}}, facts: {accelerationHead: 11.61 ft, leastAccelerationHead: 6.96 ft}, checks: {npsh-margin: pass}}
- {name: "a light liquid", case: {duty: {flow: 73 gpm, head: 3000 ft}, design.construction: piston, pump: {speed: 360, npshRequired: 8 ft, cylinders: 3}, suction: {level: 3 ft, pipes: [{length: 4 ft, size: 4 in}, {length: 20 ft, size: 6 in}]}, liquid: {density: 900 kg/m3, viscosity: 1 cSt}}, facts: {accelerationHead: 8.70 ft}}
- {name: "a heavier one", case: {duty: {flow: 73 gpm, head: 3000 ft}, design.construction: piston, pump: {speed: 360, npshRequired: 8 ft, cylinders: 3}, suction: {level: 3 ft, pipes: [{length: 4 ft, size: 4 in}, {length: 20 ft, size: 6 in}]}, liquid: {density: 901 kg/m3, viscosity: 1 cSt}}, facts: {accelerationHead: 12.43 ft}}
- {name: "a double-acting duplex", case: {duty: {flow: 73 gpm, head: 3000 ft}, design.construction: piston, pump: {speed: 360, npshRequired: 8 ft, cylinders: 2, doubleActing: true}, suction: {level: 3 ft, pipes: [{length: 4 ft, size: 4 in}, {length: 20 ft, size: 6 in}]}}, facts: {accelerationHead: 20.22 ft}}
- {name: "a simplex diaphragm", case: {duty: {flow: 73 gpm, head: 3000 ft}, design.construction: diaphragm, pump: {speed: 360, npshRequired: 8 ft, cylinders: 1, doubleActing: false}, suction: {level: 3 ft, pipes: [{length: 4 ft, size: 4 in}, {length: 20 ft, size: 6 in}]}}, facts: {accelerationHead: 70.34 ft}, checks: {npsh-margin: fail}}
- {name: "with no cylinder count NPSH cannot pass", case: {duty: {flow: 73 gpm, head: 3000 ft}, design.construction: piston, pump: {speed: 360, npshRequired: 8 ft, cylinders: null}, suction: {level: 3 ft, pipes: [{length: 4 ft, size: 4 in}, {length: 20 ft, size: 6 in}]}}, checks: {npsh-margin: needs-input}, asks: pump.cylinders}
- {name: "a stated NPSH may not allow for it", case: {design.construction: piston, pump.npshRequired: 3 m, suction.npshAvailable: 9 m}, checks: {npsh-margin: needs-input}, asks: suction.accelerationHead}
- {name: "the maker's figure stands", case: {design.construction: piston, pump.npshRequired: 3 m, suction: {npshAvailable: 9 m, accelerationHead: 2 m}}, facts: {npshAvailable: 7}, checks: {npsh-margin: pass}}
- {name: a highest pressure does not open a closed loop, case: {service: chilled-water, duty: {flow: 400 gpm, head: 60 ft}, suction.maximumPressure: 60 psig}, checks: {npsh-margin: manual}}
