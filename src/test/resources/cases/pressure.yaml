# At this density 1 m is 10 kPa. Ratings are read from the published tables.
- {name: "a fire pump's churn of 120 psi on mains of 70 psi", case: {duty: {flow: 1000 gpm, head: 100 psi}, pump.shutOffHead: 120 psi, suction.maximumPressure: 70 psi, design.pressureRating: 175 psi}, facts: {shutOffPressure: 190 psi}, checks: {casing-pressure: fail}}
- {name: "class 150 is 230 psi at 300 F", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 300 F}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, design.pressureRating: class 150}, facts: {allowedPressure: 230 psi}, checks: {casing-pressure: pass}}
- {name: "class 300 is 570 psi at 600 F", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 600 F}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, design.pressureRating: ANSI 300}, facts: {allowedPressure: 570 psi}, tolerance: 0.7}
- {name: "hot iron warns and does not fail", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 250 F}, pump.shutOffHead: 60 m, suction.maximumPressure: 7 barg, design.pressureRating: class-125}, facts: {allowedPressure: 175 psi}, checks: {casing-pressure: warn}, mentions: [second-hand]}
- {name: "iron up to 12 in", case: {duty: {flow: 900 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 20 C}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, design.pressureRating: class-125}, facts: {allowedPressure: 200 psi}}
- {name: "and larger", case: {duty: {flow: 901 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 20 C}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, design.pressureRating: class-125}, facts: {allowedPressure: 150 psi}}
- {name: "PN 16 in grey iron is 12.8 bar at 200 C", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 200 C}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, design.pressureRating: PN16}, facts: {allowedPressure: 1280}}
- {name: "so is a plain 16 bar", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 200 C}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, design.pressureRating: 16 bar}, facts: {allowedPressure: 1280}}
- {name: "unless it is stated for that heat", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 200 C}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, design: {pressureRating: 16 bar, ratingTemperature: 200 C}}, facts: {allowedPressure: 1600}}
- {name: "a cold rating holds to 38 C", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 38 C}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, design: {pressureRating: 16 bar, ratingTemperature: 20 C}}, checks: {casing-pressure: pass}}
- {name: "and no further", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 39 C}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, design: {pressureRating: 16 bar, ratingTemperature: 20 C}}, checks: {casing-pressure: manual}}
- {name: "the tables start at -29 C", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: -29 C}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, design.pressureRating: class-150}, checks: {casing-pressure: pass}}
- {name: "and say nothing of colder", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: -30 C}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, design.pressureRating: class-150}, checks: {casing-pressure: manual}}
- {name: "or of hotter than 425 C", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 430 C}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, design.pressureRating: class-900}, checks: {casing-pressure: manual}}
- {name: "hot water of unknown heat does not pass", case: {service: hot-water, duty: {flow: 100 m3/h, head: 50 m}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, design.pressureRating: pn-16}, checks: {casing-pressure: needs-input}, asks: liquid.temperature}
- {name: "pumps in series add up", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 20 C}, arrangement: {layout: series, duty: 2}, pump.shutOffHead: 30 m, suction.maximumPressure: 301.325 kPa abs}, facts: {shutOffPressure: 800}, checks: {casing-pressure: manual}}
- {name: "a drive can run at full speed, and a drooping curve peaks above shut-off", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 20 C}, drive.variableSpeed: true, suction.maximumPressure: 2 barg, pump.curve: {columns: [flow (m3/h), head (m)], points: [[0, 88], [40, 90], [100, 80], [160, 50]]}}, facts: {shutOffPressure: 1100}}
- {name: "a faster what-if is judged again", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 20 C}, pump.shutOffHead: 60 m, suction.maximumPressure: 2 barg, circuit: closed, pump.speed: 1450, whatIf.speed: 1750, design.pressureRating: pn-10}, checks: {casing-pressure: pass, what-if: fail}}
- {name: "the duty alone can fail it", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 20 C}, design.pressureRating: 4 bar}, checks: {casing-pressure: fail}}
- {name: "a shut-off head below the duty earns no pass", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 20 C}, pump.shutOffHead: 20 m, suction.maximumPressure: 0 barg, design.pressureRating: pn-6}, checks: {casing-pressure: warn}}
- {name: "a lift from an open surface needs no more", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 20 C}, pump.shutOffHead: 60 m, suction.lift: 2 m, design.pressureRating: pn-10}, checks: {casing-pressure: pass}, mentions: [never to rise]}
- {name: "the lowest level says nothing of the highest", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 20 C}, pump.shutOffHead: 60 m, suction.level: 2 m, design.pressureRating: pn-10}, checks: {casing-pressure: needs-input}, asks: suction.maximumPressure}
- {name: "a displacement pump rests on its relief valve", case: {duty: {flow: 100 m3/h, head: 50 m}, liquid: {density: 1019.716 kg/m3, temperature: 20 C}, suction.maximumPressure: 0 barg, design: {construction: gear, pressureRating: pn-10}}, checks: {casing-pressure: manual}, mentions: [no shut-off head]}

# Surge.
- {name: "the example in Water Hammer Tutorials", case: {duty.flow: 0.70686 m3/s, liquid: {density: 1000 kg/m3, viscosity: 1 cSt, bulkModulus: 2.06 GPa}, system: {staticHead: 30 m, closureTime: 1 s, pipes: [{length: 1050 m, bore: 600 mm, wall: 18 mm, material: steel}]}}, facts: {waveSpeed: 1238.35, surgePressure: 3095.9}, checks: {surge: warn}}
- {name: "shut in 10 s it is 2·L·v/t, and a power cut is still to be met", case: {duty.flow: 0.70686 m3/s, liquid: {density: 1000 kg/m3, viscosity: 1 cSt, bulkModulus: 2.06 GPa}, system: {staticHead: 30 m, closureTime: 10 s, pipes: [{length: 1050 m, bore: 600 mm, wall: 18 mm, material: steel}]}}, facts: {surgePressure: 525, powerCutSurge: 3095.9}, checks: {surge: warn}}
- {name: "a power cut never fails", case: {duty.flow: 0.70686 m3/s, liquid: {density: 1000 kg/m3, viscosity: 1 cSt, bulkModulus: 2.06 GPa}, system: {staticHead: 30 m, pipes: [{length: 1050 m, bore: 600 mm, wall: 18 mm, material: steel}]}, design.pressureRating: pn-10}, facts: {surgePressure: 3095.9}, checks: {surge: warn}}
# These two are published with 4660 ft/s for unconfined water, which is 1.3 % below √(K/ρ).
- {name: "PVC DR 18 gives the published 17.4 psi for each ft/s", case: {liquid: {density: 1000 kg/m3, bulkModulus: 300000 psi}, duty: {flow: 34.4721 m3/h, head: 50 m}, system.pipes: [{length: 400 m, bore: 200 mm, material: pvc, sdr: 18}]}, facts: {surgePressure: 17.4 psi}, tolerance: 1.5}
- {name: "PE DR 11 gives the published 12.7 psi for each ft/s", case: {liquid: {density: 1000 kg/m3, bulkModulus: 300000 psi}, duty: {flow: 34.4721 m3/h, head: 50 m}, system.pipes: [{length: 400 m, bore: 200 mm, material: pe, sdr: 11}]}, facts: {surgePressure: 12.7 psi}, tolerance: 1.5}
- {name: "a short run does not set the surge", case: {duty: {flow: 28.27433 m3/h, head: 50 m}, system.pipes: [{length: 400 m, bore: 100 mm}, {length: 39 m, bore: 50 mm}]}, facts: {surgeVelocity: 1}}
- {name: "a longer one does", case: {duty: {flow: 28.27433 m3/h, head: 50 m}, system.pipes: [{length: 400 m, bore: 100 mm}, {length: 41 m, bore: 50 mm}]}, facts: {surgeVelocity: 4}}
- {name: "a line of 300 m is not screened", case: {duty: {flow: 30 m3/h, head: 50 m}, system.pipes: [{length: 300 m, bore: 100 mm}]}, absent: waveSpeed}
- {name: "an unknown wall never fails", case: {duty: {flow: 90 m3/h, head: 50 m}, design.pressureRating: pn-10, system: {closureTime: 0 s, pipes: [{length: 100 m, bore: 100 mm, material: steel}]}}, checks: {surge: warn}}
- {name: "water's bulk modulus is no oil's", case: {duty: {flow: 30 m3/h, head: 50 m}, liquid: {specificGravity: 0.9, viscosity: 9 cSt}, system: {closureTime: 1 s, pipes: [{length: 100 m, size: 4 in}]}}, checks: {surge: needs-input}, asks: liquid.bulkModulus}
- {name: "23 m3/h may part", case: {duty: {flow: 23 m3/h, head: 20 m}, system.pipes: [{length: 400 m, bore: 80 mm}]}, checks: {surge: warn}}
- {name: "less is left to a person", case: {duty: {flow: 22.9 m3/h, head: 20 m}, system.pipes: [{length: 400 m, bore: 80 mm}]}, checks: {surge: manual}}
- {name: "0.61 m/s may part", case: {duty: {flow: 38.8 m3/h, head: 20 m}, system.pipes: [{length: 400 m, bore: 150 mm}]}, checks: {surge: warn}}
- {name: "0.59 m/s is left to a person", case: {duty: {flow: 37.5 m3/h, head: 20 m}, system.pipes: [{length: 400 m, bore: 150 mm}]}, checks: {surge: manual}}
- {name: "14 m of head may part", case: {duty: {flow: 60 m3/h, head: 14 m}, system.pipes: [{length: 400 m, bore: 150 mm}]}, checks: {surge: warn}}
- {name: "13.9 m is left to a person", case: {duty: {flow: 60 m3/h, head: 13.9 m}, system.pipes: [{length: 400 m, bore: 150 mm}]}, checks: {surge: manual}}
- {name: "a displacement pump's rating leaves room for its relief valve", case: {duty: {flow: 3 m3/h, head: 50 bar}, design: {construction: piston, pressureRating: 40 bar}}, facts: {ratingNeeded: 6000}}
- {name: "150# is a class", case: {duty: {flow: 3 m3/h, head: 50 m}, design.pressureRating: "150#"}, facts: {allowedPressure: 1960}}
- name: 3 in schedule 80 PVC is published as 375 psi, and 150 psi at 120 F
  case: {duty: {flow: 100 gpm, head: 160 psi}, liquid.temperature: 120 F, system.pipes: [{length: 99 ft, size: 3 in, material: pvc, schedule: 80}]}
  facts: {plasticPipeRating: 150 psi}
  checks: {plastic-pipe: warn}
- name: the same in CPVC is 75 psi at 200 F, and a lift takes 10 ft from 100
  case: {duty: {flow: 100 gpm, head: 100 ft}, liquid: {temperature: 200 F, name: water, specificGravity: 1}, suction.lift: 10 ft, system.pipes: [{length: 99 ft, size: 3 in, material: cpvc, schedule: 80}]}
  facts: {plasticPipeRating: 75 psi, dischargeAtLeast: 39 psi, hottestForThePipe: 200 F}
- name: a steel run may be the one at the pump
  case: {duty: {flow: 100 gpm, head: 300 psi}, system.pipes: [{length: 9 ft, size: 3 in}, {length: 99 ft, size: 3 in, material: pvc, sdr: 41}]}
  absent: [plasticPipeRating]
# 100 m of water at 20 °C is 978.9 kPa.
- name: 600 + 1174.7 kPa passes PN 16, which leaves 425.3 for the suction
  case: {duty: {flow: 100 m3/h, head: 100 m}, pump.shutOffHead: 120 m, suction.maximumPressure: 6 barg, design.pressureRating: pn-16}
  facts: {pressureToHold: 1774.7 kPa, mostSuctionPressure: 425.3 kPa}
  absent: [mostShutOffHead, knownHead]
  mentions: [PN 25]
- name: an estimate of up to 1.4 times passes it, so the maker may offer 1200 kPa of shut-off
  case: {duty: {flow: 100 m3/h, head: 100 m}, pump.speed: 2900, suction.maximumPressure: 4 barg, design: {pressureRating: pn-16, construction: end-suction}}
  facts: {knownHead: 100 m, pressureToHold: 1770.5 kPa, mostShutOffHead: 122.6 m}
- name: half of that for each of two in series
  case:
    {duty: {flow: 100 m3/h, head: 100 m}, pump.speed: 2900, arrangement: {duty: 2, layout: series}, suction.maximumPressure: 4 barg,
     design: {pressureRating: pn-16, construction: end-suction}}
  facts: {mostShutOffHead: 61.3 m}
- name: within the rating nothing is proposed
  case: {duty: {flow: 100 m3/h, head: 100 m}, pump.shutOffHead: 120 m, suction.maximumPressure: 1 barg, design.pressureRating: pn-16}
  absent: [pressureToHold, mostSuctionPressure, mostShutOffHead]
- name: with the suction unknown, how much it may be
  case: {duty: {flow: 100 m3/h, head: 100 m}, pump.shutOffHead: 120 m, design.pressureRating: pn-16}
  facts: {mostSuctionPressure: 425.3 kPa}
- name: no suction pressure is low enough
  case: {duty: {flow: 100 m3/h, head: 100 m}, pump.shutOffHead: 120 m, design.pressureRating: pn-10}
  absent: [mostSuctionPressure]
- name: iron gives way to heavier iron, although Class 150 steel would hold 1774.7 kPa
  case: {duty: {flow: 100 m3/h, head: 100 m}, pump.shutOffHead: 120 m, suction.maximumPressure: 6 barg, design.pressureRating: class-125}
  mentions: [Specify class 250, cast iron flanges]
- name: steel never gives way to iron
  case: {duty: {flow: 100 m3/h, head: 100 m}, pump.shutOffHead: 120 m, suction.maximumPressure: 12 barg, design.pressureRating: class-150}
  mentions: [Specify class 300, carbon steel flanges]
- name: a rating to ask for at 200 °C. (1600 + 1017.6) / 0.8
  case:
    {duty: {flow: 100 m3/h, head: 100 m}, liquid.temperature: 200 C, pump.shutOffHead: 120 m, suction.maximumPressure: 16 barg,
     design.pressureRating: 10 barg}
  facts: {ratingNeeded: 3272 kPa}
- {name: the best metal keeps 92 % of PN 16 at 200 °C, case: {liquid.temperature: 200 C, design.pressureRating: pn-16}, facts: {mostAllowedPressure: 1472 kPa}}
- name: no table reaches −40 °C
  case: {liquid: {density: 900 kg/m3, temperature: -40 C}, design.pressureRating: pn-16}
  facts: {unratedTemperature: -40 C}
- name: but a maker's rating may
  case: {liquid: {density: 900 kg/m3, temperature: -40 C}, design: {pressureRating: 10 barg, ratingTemperature: -40 C}}
  facts: {allowedPressure: 1000 kPa}
  absent: [unratedTemperature]
- name: a displacement pump's relief valve is set within the rating
  case: {duty: {flow: 5 m3/h, head: 10 bar}, design: {construction: gear, pressureRating: pn-16}}
  facts: {highestReliefSetting: 1600 kPa}
- name: a curve from half flow, carried back from its top. 110 × (1 + 0.2 × 50 / 100)
  case:
    duty: {flow: 100 m3/h, head: 100 m}
    pump: {speed: 2900, curve: {columns: [flow (m3/h), head (m)], points: [[50, 110], [100, 100], [150, 80]]}}
    design.pressureRating: pn-16
  facts: {highestHead: 121 m, knownHead: 110 m}
  tolerance: 0.1
- name: a flatter one, from its middle. 100 × 1.2
  case:
    duty: {flow: 100 m3/h, head: 100 m}
    pump: {speed: 2900, curve: {columns: [flow (m3/h), head (m)], points: [[20, 102], [100, 100], [180, 60]]}}
    design.pressureRating: pn-16
  facts: {highestHead: 120 m}
- name: a stated shut-off head completes the curve
  case:
    duty: {flow: 100 m3/h, head: 100 m}
    pump: {shutOffHead: 125 m, curve: {columns: [flow (m3/h), head (m)], points: [[50, 110], [100, 100], [150, 80]]}}
    design.pressureRating: pn-16
  facts: {highestHead: 125 m, knownHead: 125 m}
- name: unequal pumps in series add up. 2 × 60 + 70
  case:
    duty: {flow: 100 m3/h, head: 160 m}
    arrangement: {duty: 3, layout: series}
    pump.curve: {columns: [flow (m3/h), head (m)], points: [[0, 60], [100, 50], [150, 35]]}
    otherPump.curve: {columns: [flow (m3/h), head (m)], points: [[0, 70], [100, 60], [150, 45]]}
    design.pressureRating: pn-25
  facts: {highestHead: 190 m, knownHead: 190 m}
- name: a gauge above the stated highest pressure outranks it
  case: {duty: {flow: 100 m3/h, head: 30 m}, suction: {gauge: 3 barg, maximumPressure: 2 barg}}
  facts: {highestSuctionPressure: 300 kPa}
- name: a vessel's pressure and level are the least that the casing sees
  case: {duty: {flow: 100 m3/h, head: 30 m}, suction: {surfacePressure: 2 barg, level: 10 m}, design.pressureRating: pn-16}
  facts: {knownSuctionPressure: 297.9 kPa}
- name: so is a main's pressure
  case: {duty: {flow: 100 m3/h, head: 30 m}, system.inletPressure: 2 barg, design.pressureRating: pn-16}
  facts: {knownSuctionPressure: 200 kPa}
- name: an undescribed suction has no running pressure
  case: {duty: {flow: 100 m3/h, head: 30 m}, design.pressureRating: pn-16}
  absent: [runningSuctionPressure]
- name: the closure that PN 16 bears. 2 × 998.2 × 1000 × 1.572 / (1,600,000 − 391,600)
  case:
    duty: {flow: 100 m3/h, head: 40 m}
    system: {closureTime: 0.5 s, pipes: [{length: 1000 m, bore: 150 mm, wall: 5 mm, material: steel}]}
    design.pressureRating: pn-16
  facts: {longMain: 1000 m, closureNeeded: 2.597 s}
  checks: {surge: fail}
  mentions: [PN 25]
- name: on a material that is only assumed, the same warns
  case:
    duty: {flow: 100 m3/h, head: 40 m}
    system: {closureTime: 0.5 s, pipes: [{length: 1000 m, bore: 150 mm, wall: 5 mm}]}
    design.pressureRating: pn-16
  checks: {surge: warn}
- name: a closed loop's column is not judged without its fill pressure
  case: {circuit: closed, duty: {flow: 100 m3/h, head: 40 m}, system: {closureTime: 0.5 s, pipes: [{length: 1000 m, bore: 150 mm, wall: 5 mm}]}}
  absent: [surgeBelowBoiling]
- {name: the tables reach −28.9 °C, case: {liquid: {density: 900 kg/m3, temperature: -28.9 C}, design.pressureRating: pn-16}, facts: {allowedPressure: 16 bar}}
- {name: and not −29.1, case: {liquid: {density: 900 kg/m3, temperature: -29.1 C}, design.pressureRating: pn-16}, absent: [allowedPressure]}
- {name: water's bulk modulus, case: {duty.flow: 100 m3/h, system.closureTime: 1 s}, facts: {bulkModulus: 2.2 GPa}}
- name: a mixed-flow pump, at a specific speed of 142, typically shuts off at 1.8 times its head
  case: {duty: {flow: 2000 m3/h, head: 15 m}, pump.speed: 1450, design: {construction: end-suction, pressureRating: pn-16}}
  facts: {highestHead: 27 m}
- name: a stated shut-off head below the curve is not believed
  case:
    duty: {flow: 100 m3/h, head: 100 m}
    pump: {speed: 2900, shutOffHead: 105 m, curve: {columns: [flow (m3/h), head (m)], points: [[50, 110], [100, 100], [150, 80]]}}
    design.pressureRating: pn-16
  facts: {highestHead: 121 m}
