# Figures are in the published units, and solved in closed form. The pump is H = 40 − 0.001·Q², with η = 0.8·x·(2 − x) at
# x = Q/100 and NPSHr = 2 + 0.0002·Q². The liquid stands 10.128 m above boiling.
- name: "a duty of 80 on 10 + 0.002·Q² runs at 100, and 40·r² = 22.8 + 6.4 would meet it"
  case: &base
    duty.flow: 80 m3/h
    duty.head: 22.8 m
    system.staticHead: 10 m
    liquid: {density: 1000 kg/m3, vaporPressure: 2 kPa, viscosity: 0.5 cSt}
    pump.impellerDiameter: 300 mm
    pump.curve:
      speed: 1450
      columns: [flow (m3/h), head (m), efficiency (%), npshRequired (m)]
      points: [[0, 40, 0, 2], [20, 39.6, 28.8, 2.08], [40, 38.4, 51.2, 2.32], [60, 36.4, 67.2, 2.72], [80, 33.6, 76.8, 3.28], [100, 30, 80, 4], [120, 25.6, 76.8, 4.88], [140, 20.4, 67.2, 5.92], [160, 14.4, 51.2, 7.12]]
  facts: {statedSpeed: 1450, operatingHead: 30, operatingEfficiency: 0.8, operatingPumpPower: 10.215, shaftPower: 10.215, endOfCurvePower: 12.258, speedForDuty: 1238.9, impellerForDuty: 256.32, topHead: 40, bestFlowOnWater: 100, bestHeadOnWater: 30, specificSpeed: 18.853, specificSpeedUs: 973.66, suctionSpecificSpeedUs: 4412.7}
  absent: [curveSpeedRatio, singlePumpFlow, curveEnd, runoutFlow, peakPower, bepToBuy, likelyNpshRequired, stagesToUse, speedWithinRange]
- name: "losses grow with the flow, and a stated NPSH required above the curve stands"
  case: {<<: *base, pump: {npshRequired: 5 m, fullImpellerDiameter: 320 mm}, suction: {level: 2 m, losses: 1 m}}
  facts: {trimForDuty: 0.801, suctionLosses: 1.5625, npshRequired: 5, npshMargin: 5.5658, npshRatio: 2.1132, maxSuctionLift: 3.5658, suctionSpecificSpeedUs: 4412.7}
- name: "a pump is not sold to a figure that its curve gives"
  case: {<<: *base, suction: {lift: 6 m, losses: 0 m}}
  facts: {levelNeeded: -5.1283}
  absent: [npshToBuy, hottestLiquid]
- name: "an open valve runs to the end of the curve"
  case: {<<: *base, drive.start: open-valve, suction: {level: 0 m, losses: 1 m}}
  facts: {runoutFlow: 160, runoutNpshAvailable: 6.1283, runoutLevelNeeded: 1.9917, peakPower: 12.258}
- name: "a system that asks 0.0005·Q² leaves the curve, and the duty gives the power"
  case: {<<: *base, system.staticHead: 0 m, duty.head: 3.2 m}
  facts: {curveEnd: 160, headToSpareAtEnd: 1.6, runoutFlow: 160, shaftPower: 9.5342, peakPower: 12.258}
- name: "with no duty the pipes place the pump: 0.02 × (300 + 100) + 2 velocity heads"
  case: {<<: *base, duty.flow: null, duty.head: null, system.staticHead: 25 m, system.pipes: [{length: 30 m, equivalentLength: 15 m, equivalentDiameters: 100, k: 2, bore: 150 mm, frictionFactor: 0.02}]}
  facts: {operatingFlow: 115.42, totalFlow: 115.42, totalHead: 26.678}
- name: "pipes and equipment outrank the stated head"
  case: {<<: *base, duty.head: 30 m, system: {equipmentLoss: 6.4 m, pipes: [{length: 30 m, equivalentLength: 15 m, equivalentDiameters: 100, k: 2, bore: 150 mm, frictionFactor: 0.02}]}, system.staticHead: 25 m}
  facts: {operatingFlow: 83.997, systemHead: 32.206}
- name: "but not while the static head is only assumed"
  case: {<<: *base, duty.head: 19.2 m, system.staticHead: null, system.pipes: [{length: 30 m, equivalentLength: 15 m, equivalentDiameters: 100, k: 2, bore: 150 mm, frictionFactor: 0.02}]}
  facts: {operatingFlow: 100}
- name: "in a closed loop it is known"
  case: {<<: *base, circuit: closed, system.staticHead: null, system.equipmentLoss: 19.2 m}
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
- name: "30 + 0.2·Q − 0.002·Q² meets a level 33.2 m at 20 and 80"
  case: {duty: {flow: 80 m3/h, head: 33.2 m}, system.staticHead: 33.2 m, pump.curve: "Q (m3/h),H (m)\n0,30\n20,33.2\n50,35\n80,33.2\n120,25.2"}
  facts: {crossings: 2, lowestCrossing: 20, operatingFlow: 80, topHead: 35}
  asks: pump.efficiency

# Several pumps.
- name: "one of a pair on 10 + Q²/2000 runs out to √20000"
  case: {<<: *base, duty.flow: 200 m3/h, duty.head: 30 m, arrangement.duty: 2}
  facts: {singlePumpHead: 20, singlePumpShare: 0.70711, runoutFlow: 141.42}
- name: "on 0.00045·Q² it leaves its curve"
  case: {<<: *base, duty.flow: 260 m3/h, duty.head: 30.42 m, arrangement.duty: 2, system.staticHead: 0 m}
  facts: {headToSpareAlone: 2.88, runoutFlow: 160}
- name: "unequal pumps against a level 30 m share a duty of 120 as 100 to 50"
  case: {<<: *base, duty.flow: 120 m3/h, duty.head: 30 m, system.staticHead: 30 m, arrangement.duty: 2, site.altitude: 2000 m, otherPump.curve: "Q (m3/h),H (m),P (kW)\n0,35,4\n50,30,6\n100,15,9"}
  facts: {flowPerPump: 80, headPerPump: 30, otherPumpHead: 30, otherPumpAloneFlow: 50, otherPumpPeakPower: 6.36, operatingShaftPower: 16.215}
- name: "in series they give 37.5 + 30 at 50, and the other alone meets 10 + 0.023·Q² sooner"
  case: {<<: *base, duty.flow: 50 m3/h, duty.head: 67.5 m, arrangement: {layout: series, duty: 2}, otherPump.curve: "Q (m3/h),H (m),P (kW)\n0,35,4\n50,30,6\n100,15,9"}
  facts: {operatingFlow: 50, flowPerPump: 50, headPerPump: 37.5, otherPumpPeakPower: 6}
- name: "two of the main pump add 75 m"
  case: {<<: *base, duty.flow: 50 m3/h, duty.head: 105 m, arrangement: {layout: series, duty: 3}, otherPump.curve: "Q (m3/h),H (m),P (kW)\n0,35,4\n50,30,6\n100,15,9"}
  facts: {operatingFlow: 50}

# What if.
- name: "a trim to 60 m³/h needs 40·r² = 17.2 + 3.6"
  case: {<<: *base, whatIf: {flow: 60 m3/h, by: trim}}
  facts: {whatIfImpellerDiameter: 216.33}
  absent: whatIfSpeed
- name: "a head of 17.2 m is the same point"
  case: {<<: *base, whatIf.head: 17.2 m}
  facts: {whatIfFlow: 60, whatIfSpeed: 1045.6}
  mentions: '"whatIf.by"'
- name: "half the flow of a pair is an eighth of the power"
  case: {duty: {flow: 200 m3/h, head: 20 m}, arrangement.duty: 2, pump.shaftPower: 8 kW, site.altitude: 2000 m, whatIf.flow: 100 m3/h}
  facts: {whatIfHead: 5, whatIfShaftPower: 2, whatIfMotorLoad: 1.06}
  mentions: '"whatIf.by"'
- name: "a curve of heads alone keeps the stated efficiency"
  case: {duty: {flow: 100 m3/h, head: 30 m}, liquid.specificGravity: 1, pump: {speed: 1000, efficiency: 50 %, curve: "Q (m3/h),H (m)\n0,40\n100,30\n150,17.5"}, whatIf.speed: 500}
  facts: {whatIfFlow: 50, whatIfShaftPower: 2.0431}

# Energy. Annex I of Regulation (EU) 2019/1781 gives 91.4 % for an 11 kW four-pole IE3 motor.
- name: "a pair on drives"
  case: {duty: {flow: 200 m3/h, head: 30 m, hoursPerYear: 1000}, liquid.specificGravity: 1, arrangement.duty: 2, pump: {shaftPower: 10 kW, speed: 1450}, design.motor: 10.8 kW, drive.variableSpeed: true, energy.price: 0.2}
  facts: {motorEfficiency: 0.914, wireToWaterEfficiency: 0.72453, throttledCost: 4376.4, variableSpeedPower: 22.559, annualEnergy: 22559}
  tolerance: 0.01
- name: "the curve outranks a stated efficiency for running cost"
  case: {<<: *base, pump.efficiency: 60 %, design.motorEfficiency: 90 %}
  facts: {wireToWaterEfficiency: 0.72}

# Viscosity, after ANSI/HI 9.6.7.
- name: "two stages halve the head in B"
  case: {<<: *base, liquid: {specificGravity: 1, viscosity: 100 cSt}, pump.stages: 2}
  facts: {curveViscosityParameter: 5.6318, bepFlow: 93.553, viscosityParameter: 6.9067}
- name: "with no best point the middle of the curve is used"
  case: {liquid: {specificGravity: 1, viscosity: 100 cSt}, pump: {stages: 2, curve: "Q (m3/h),H (m)\n40,40\n160,20"}}
  facts: {curveViscosityParameter: 6.3117}
- name: "the duty on water"
  case: {duty: {flow: 100 m3/h, head: 30 m}, liquid: {specificGravity: 1, viscosity: 100 cSt}, pump: {speed: 1450, shaftPower: 16 kW}}
  facts: {waterEquivalentFlow: 107.25, waterEquivalentHead: 32.176, impliedEfficiency: 0.70518}
