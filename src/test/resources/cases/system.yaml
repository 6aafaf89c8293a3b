# The pump is H = 40 − 0.001·Q² with η = 0.8·x·(2 − x), x = Q/100, and NPSHr = 2 + 0.0002·Q². Each answer is solved in closed form.
- name: "laminar flow by Hagen–Poiseuille: 32·ν·L·v / (g·D²)"
  case: {duty.flow: 3.6 m3/h, liquid: {specificGravity: 0.9, viscosity: 100 cSt}, system: {staticHead: 0 m, pipes: [{length: 100 m, bore: 50 mm}]}}
  facts: {totalHead: 6.647 m}
- name: "6 in schedule 40 is 154.05 mm: (0.02 × (649.1 + 60) + 1) × 0.11324 m"
  case: {duty.flow: 100 m3/h, circuit: closed, system.pipes: [{length: 100 m, size: DN150, frictionFactor: 0.02, fittings: {elbow: 2, exit: 1}}]}
  facts: {totalHead: 1.7192 m}

# Figures are in the published units, and solved in closed form. The pump is H = 40 − 0.001·Q², with η = 0.8·x·(2 − x) at
# x = Q/100 and NPSHr = 2 + 0.0002·Q². The liquid stands 10.128 m above boiling.
- name: "with no duty the pipes place the pump: 0.02 × (300 + 100) + 2 velocity heads"
  case: {<<: &base {duty.flow: 80 m3/h, duty.head: 22.8 m, system.staticHead: 10 m, liquid: {density: 1000 kg/m3, vaporPressure: 2 kPa, viscosity: 0.5 cSt}, pump.impellerDiameter: 300 mm, pump.curve: {speed: 1450, columns: [flow (m3/h), head (m), efficiency (%), npshRequired (m)], points: [[0, 40, 0, 2], [20, 39.6, 28.8, 2.08], [40, 38.4, 51.2, 2.32], [60, 36.4, 67.2, 2.72], [80, 33.6, 76.8, 3.28], [100, 30, 80, 4], [120, 25.6, 76.8, 4.88], [140, 20.4, 67.2, 5.92], [160, 14.4, 51.2, 7.12]]}}, duty.flow: null, duty.head: null, system.staticHead: 25 m, system.pipes: [{length: 30 m, equivalentLength: 15 m, equivalentDiameters: 100, k: 2, bore: 150 mm, frictionFactor: 0.02}]}
  facts: {operatingFlow: 115.42, totalFlow: 115.42, totalHead: 26.678}
- name: "pipes and equipment outrank the stated head"
  case: {<<: *base, duty.head: 30 m, system: {equipmentLoss: 6.4 m, pipes: [{length: 30 m, equivalentLength: 15 m, equivalentDiameters: 100, k: 2, bore: 150 mm, frictionFactor: 0.02}]}, system.staticHead: 25 m}
  facts: {operatingFlow: 83.997, systemHead: 32.206}
- name: "but not while the static head is only assumed"
  case: {<<: *base, duty.head: 19.2 m, system.staticHead: null, system.pipes: [{length: 30 m, equivalentLength: 15 m, equivalentDiameters: 100, k: 2, bore: 150 mm, frictionFactor: 0.02}]}
  facts: {operatingFlow: 100}
- name: "each of a pair has its own suction pipe and shares the discharge"
  case: {duty.flow: 200 m3/h, arrangement.duty: 2, liquid.specificGravity: 1, system: {staticHead: 5 m, pipes: [{length: 30 m, equivalentLength: 15 m, equivalentDiameters: 100, k: 2, bore: 150 mm, frictionFactor: 0.02}, {length: 30 m, equivalentLength: 15 m, equivalentDiameters: 100, k: 2, bore: 150 mm, frictionFactor: 0.02, shared: false}]}, suction.pipes: [{length: 30 m, equivalentLength: 15 m, equivalentDiameters: 100, k: 2, bore: 150 mm, frictionFactor: 0.02}]}
  facts: {frictionHead: 6.299, suctionLosses: 1.2598, suctionVelocity: 1.5719, dischargeVelocity: 3.1438}
  omits: [Pipe material, Pipe schedule]
- name: "4 in schedule 40 steel is 102.26 mm with a roughness of 0.046 mm; Colebrook by the fluids library"
  case: {duty.flow: 100 m3/h, circuit: closed, liquid: {specificGravity: 1, viscosity: 1 cSt}, system.pipes: [{length: 100 m, size: 4 in}]}
  facts: {totalHead: 10.116}
- name: "a system that runs downhill needs a stated head"
  case: {duty.flow: 1 m3/h, system: {staticHead: -20 m, pipes: [{length: 30 m, equivalentLength: 15 m, equivalentDiameters: 100, k: 2, bore: 150 mm, frictionFactor: 0.02}]}}
  absent: totalHead
  asks: duty.head

# Either side of each limit that no rule's own cases reach. Figures are worked from the sources' formulas, water by IAPWS-IF97.
# 100 m of smooth 50 mm pipe at 1 m/s: 64/Re, then Colebrook by the fluids library.
- {name: "Re 2290", case: {duty.flow: 7.06858 m3/h, circuit: closed, liquid: {specificGravity: 1, viscosity: 21.8341 cSt}, system.pipes: [{length: 100 m, bore: 50 mm, roughness: 0 mm}]}, facts: {totalHead: 2.8499 m}}
- {name: "Re 2310", case: {duty.flow: 7.06858 m3/h, circuit: closed, liquid: {specificGravity: 1, viscosity: 21.6450 cSt}, system.pipes: [{length: 100 m, bore: 50 mm, roughness: 0 mm}]}, facts: {totalHead: 4.8149 m}}

# The laws of judging, by example. The pump is H = 40 − 0.001·Q² with P = 5 + 0.05·Q kW, at 1450 rpm.
- {name: a check valve among them cannot be denied, case: {duty: {flow: 10 m3/h, head: 20 m}, system.pipes: [{length: 5 m, bore: 50 mm, fittings: [swing-check-valve]}], design.checkValve: none}, concern: {data-consistency: data}}

# Bores from the fluids library, or from the published tables of copper tube and ductile iron.
- {name: "1 in copper is type L, 1.025 in", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 1 in, material: copper}]}, facts: {systemBore: 26.03}, tolerance: 0.2, mentions: [Copper type]}
- {name: "type K is 0.995 in", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 1 in, type: K}]}, facts: {systemBore: 25.27}, tolerance: 0.2, omits: [Copper type]}
- {name: "DN50 type M is 2.009 in", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: DN50, material: copper, type: M}]}, facts: {systemBore: 51.03}, tolerance: 0.2}
- {name: "22 mm copper is 22 × 0.9", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 22 mm, material: copper}]}, facts: {systemBore: 20.20}, tolerance: 0.2, mentions: [Table X]}
- {name: "half-inch PEX has the least wall, and is 0.485 in", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 1/2 in, material: pex}]}, facts: {systemBore: 12.32}, tolerance: 0.2}
- {name: "1 in PEX is 0.875 in", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 1 in, material: pex}]}, facts: {systemBore: 22.22}, tolerance: 0.2}
- {name: "16 × 2 PEX", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 16 mm, wall: 2 mm, material: pex}]}, facts: {systemBore: 12.00}, tolerance: 0.2}
- {name: "PVC is schedule 40", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 2 in, material: pvc}]}, facts: {systemBore: 52.50}, tolerance: 0.2, mentions: [Pipe schedule]}
- {name: "PVC schedule 80", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 2 in, material: pvc, schedule: 80}]}, facts: {systemBore: 49.25}, tolerance: 0.2}
- {name: "PVC SDR 21", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 4 in, material: pvc, sdr: 21}]}, facts: {systemBore: 103.43}, tolerance: 0.2}
- {name: "PVC DR 18 is C900", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 8 in, material: pvc, sdr: 18}]}, facts: {systemBore: 204.34}, tolerance: 0.2}
- {name: "CPVC SDR 11 is tube up to 2 in", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 2 in, material: cpvc, sdr: 11}]}, facts: {systemBore: 44.17}, tolerance: 0.2}
- {name: "and above that only pipe", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 2.5 in, material: cpvc}]}, facts: {systemBore: 62.71}, tolerance: 0.2}
- {name: "inch polyethylene is iron pipe size", case: {duty.flow: 5 m3/h, circuit: closed, system.sdr: 11, system.pipes: [{length: 10 m, size: 6 in, material: hdpe}]}, facts: {systemBore: 137.69}, tolerance: 0.2}
- {name: "metric polyethylene is 110 × 10", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 110 mm, material: pe, sdr: 11}]}, facts: {systemBore: 90.00}, tolerance: 0.2}
- {name: "8 in lined class 350 iron is 8.43 in", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 8 in, material: ductile iron}]}, facts: {systemBore: 214.12}, tolerance: 0.2}
- {name: "DN200 K9 iron is 222 less 2 × (6.3 + 3)", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: DN200, material: ductile-iron}]}, facts: {systemBore: 203.40}, tolerance: 0.2}
- {name: "the answer to the question serves", case: {duty.flow: 5 m3/h, circuit: closed, system.bore: 40.8 mm, system.pipes: [{length: 10 m, size: 50 mm, material: plastic}]}, facts: {systemBore: 40.80}, tolerance: 0.2}
- {name: "plastic of no stated kind is asked about", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 2 in, material: plastic}]}, absent: totalHead, asks: system.bore, checks: {pipe-friction: needs-input}}
- {name: "concrete is asked about", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 48 in, material: concrete}]}, absent: totalHead, asks: system.bore, checks: {pipe-friction: needs-input}}
- {name: "small CPVC is asked about", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 2 in, material: cpvc}]}, absent: totalHead, asks: system.sdr, checks: {pipe-friction: needs-input}}
- {name: "metric PVC is asked about", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 63 mm, material: pvc}]}, absent: totalHead, asks: system.sdr, checks: {pipe-friction: needs-input}}
- {name: "a size that copper is not made in is asked about", case: {duty.flow: 5 m3/h, circuit: closed, system.pipes: [{length: 10 m, size: 7 in, material: copper}]}, absent: totalHead, asks: system.bore, checks: {pipe-friction: needs-input}}
- {name: "a wall cannot fill the pipe", case: {system.pipes: [{length: 1 m, size: 20 mm, material: pe, wall: 10 mm}]}, refused: ["system.pipes[0].wall"]}
- {name: "one bore cannot serve two sizes", case: {system.bore: 40 mm, system.pipes: [{length: 1 m, size: 50 mm, material: plastic}, {length: 1 m, size: 63 mm, material: plastic}]}, refused: [system.bore]}

# Hazen-Williams in its US form, 4.52·Q^1.85/(C^1.85·d^4.87) psi a foot. Darcy and the 3-K method by the fluids library.
- {name: "500 gpm in 4.026 in at C 120", case: {duty.flow: 500 gpm, circuit: closed, system.pipes: [{length: 100 ft, bore: 4.026 in, hazenWilliams: 120}]}, facts: {totalHead: 5.056}, tolerance: 1}
- {name: "a thick liquid goes by Darcy", case: {duty.flow: 100 m3/h, circuit: closed, liquid: {specificGravity: 0.9, viscosity: 50 cSt}, system.pipes: [{length: 100 m, bore: 100 mm, hazenWilliams: 140}]}, facts: {totalHead: 22.009}, checks: {pipe-friction: warn}}
- {name: "fittings at Re 139", case: {duty.flow: 10 m3/h, circuit: closed, liquid: {specificGravity: 0.9, viscosity: 500 cSt}, system.pipes: [{length: 0 m, bore: 2 in, fittings: {elbow: 4, globe-valve: 1, butterfly-valve: 1}}]}, facts: {totalHead: 4.6853}}

# Between two pressures, by Bernoulli. At this density 1 bar is 10 m.
- {name: "height, pressures and equipment add up", case: {duty.flow: 10 m3/h, liquid: {density: 1019.716 kg/m3, vaporPressure: 1.325 kPa}, system: {inletPressure: 2 barg, outletPressure: 5 barg, staticHead: 12 m, equipmentLoss: 4 m}}, facts: {totalHead: 46, staticHead: 42}}
- {name: "a vacuum at the source counts for head and for NPSH", case: {duty.flow: 10 m3/h, liquid: {density: 1019.716 kg/m3, vaporPressure: 1.325 kPa}, system: {inletPressure: 21.325 kPa abs, outletPressure: 0 barg, staticHead: 5 m}, suction: {level: 3 m, losses: 1 m}}, facts: {totalHead: 13, npshAvailable: 4}, mentions: [allow for all friction]}
- {name: "the suction's surface is the source", case: {duty.flow: 10 m3/h, liquid: {density: 1019.716 kg/m3, vaporPressure: 1.325 kPa}, suction.surfacePressure: 1 barg, system: {outletPressure: 4 barg, staticHead: 0 m}}, facts: {totalHead: 30}}
- {name: "the mains may do part of the lifting", case: {duty.flow: 10 m3/h, liquid: {density: 1019.716 kg/m3, vaporPressure: 1.325 kPa}, duty.head: 25 m, system: {inletPressure: 3 barg, outletPressure: 1 barg, staticHead: 40 m, equipmentLoss: 5 m}}, checks: {data-consistency: pass}}
- {name: "the delivery pressure is never assumed", case: {duty.flow: 10 m3/h, liquid: {density: 1019.716 kg/m3, vaporPressure: 1.325 kPa}, system: {inletPressure: 3 barg, staticHead: 40 m, equipmentLoss: 5 m}}, absent: totalHead, asks: system.outletPressure}
- name: a source below the pump, as a level. 5 m and 3 bar are 35.6 m
  case: {duty: {flow: 20 m3/h, head: 33 m}, suction.level: -5 m, system.outletPressure: 3 barg}
  facts: {staticHead: 35.6 m}
  checks: {data-consistency: warn}
- name: CPVC of 2.5 in is schedule 40, whose bore of 2.469 in carries 100 gpm at 6.70 ft/s
  case: {duty.flow: 100 gpm, system.pipes: [{length: 10 ft, size: 2.5 in, material: cpvc}]}
  facts: {dischargeVelocity: 6.701 ft/s}
- name: a given friction factor and k. (0.02 × 1000 + 5) × 2² / 2g
  case: {duty.flow: 56.55 m3/h, system.pipes: [{length: 100 m, bore: 100 mm, frictionFactor: 0.02, k: 5}]}
  facts: {frictionHead: 5.099 m}
- name: one SDR for all makes them plastic. 110 mm at SDR 11 has a bore of 90
  case: {duty.flow: 45.8 m3/h, system: {sdr: 11, pipes: [{length: 100 m, size: 110 mm}]}}
  facts: {dischargeVelocity: 2 m/s}
- name: a wall of 0.5 in leaves 3.5 in of a 4 in pipe
  case: {duty.flow: 100 gpm, system.pipes: [{length: 100 ft, size: 4 in, wall: 0.5 in}]}
  facts: {dischargeVelocity: 3.335 ft/s}
- name: so does SDR 9
  case: {duty.flow: 100 gpm, system.pipes: [{length: 100 ft, size: 4 in, material: steel, sdr: 9}]}
  facts: {dischargeVelocity: 3.335 ft/s}
- {name: the suction's bore, case: {duty.flow: 100 gpm, suction.pipes: [{length: 10 ft, size: 4 in, material: pvc}]}, facts: {suctionBore: 4.026 in}}
- name: water boiling at 150 °C stands at 476.2 − 101.3 kPa gauge
  case: {duty: {flow: 20 m3/h, head: 50 m}, liquid.temperature: 150 C, suction.surfacePressure: saturated, design.pressureRating: pn-16}
  facts: {knownSuctionPressure: 374.9 kPa}
- name: a wall given for all leaves 50 mm of a 54 mm tube
  case: {duty.flow: 14.14 m3/h, system: {wall: 2 mm, pipes: [{length: 10 m, size: 54 mm, material: copper}]}}
  facts: {dischargeVelocity: 2 m/s}
