lesson:
  physics: >-
    Power is volts times amperes, and three phases carry it with far less current than one. A single phase makes no
    rotating field, so its motors need starting windings and capacitors that do not scale up.
  ifIgnored: The motor on the schedule cannot be bought, or no cable and starter will carry its current.
ruling: The sources leave the supply to the electrical engineer. We hold the motor against what is built for it.
concern: function
phase: design
checks:
  motor-supply: {title: The supply can feed the motor, group: electrical}
rules:
  motor-too-large-for-one-phase:
    says: A motor above {mostSinglePhaseMotor} on a single phase fails.
    short: "[[{motorRating} ]]motor on a single phase"
    because: >-
      The supply is single-phase[[ at {supply.voltage}]][[ and the motor is {motorRating}]]. Single-phase motors end at
      about {mostSinglePhaseMotor}, which is too little here.
    remedies: &three Feed it from a three-phase supply, or correct the volts and phases if they are a slip.
    fires: {design.motor: 7.6 kW, supply: 230/1/50}
    gives: fail
    misses: [{design.motor: 7.5 kW}, {supply: 400/3/50}]
  advised-motor-needs-three-phases:
    says: >-
      An advised motor above {mostSinglePhaseMotor} on a single phase is a warning, since a good pump may do with less.
    short: the {motorRating} motor advised needs three phases
    because: >-
      We advise {motorRating} and the supply is single-phase. Single-phase motors end at about {mostSinglePhaseMotor}.
    remedies: *three
    fires: {pump.shaftPower: 6 kW, supply: 230/1/50}
    gives: warn
    misses: {pump.shaftPower: 5.7 kW}
  # √3 × 400 V × 1200 A × 0.85 is 707 kW.
  motor-too-large-for-the-voltage:
    says: A motor that would draw more than {mostMotorCurrent} is a warning.
    concern: practice
    short: "{motorRating} motor at only {supply.voltage}"
    because: >-
      At {supply.voltage} a {motorRating} motor draws more than {mostMotorCurrent}, about the most that one is built
      for.
    remedies: Feed it at a higher voltage, or split the duty between more pumps.
    fires: {design.motor: 710 kW, supply: 400/3/50}
    gives: warn
    misses: {design.motor: 705 kW}
  motor-suits-the-supply:
    says: A motor of a size that is built for its supply passes.
    because: A {motorRating} motor is built for a {supply.phases}-phase supply[[ at {supply.voltage}]].
    fires: {design.motor: 7.5 kW, supply: 230/1/50}
    gives: pass
    misses: {design.motor: 7.6 kW}
  motor-on-a-lighting-voltage:
    says: A motor above {mostLightingVoltageMotor} on less than {lightingVoltageBelow} fails.
    splitFrom: motor-too-large-for-the-voltage
    short: &lighting "{motorRating} motor at only {supply.voltage}"
    because: &built Motors for {supply.voltage} end at about {mostLightingVoltageMotor}, and this one is {motorRating}.
    remedies: &higher Feed it at a higher voltage, or give the voltage between phases if this is the one to neutral.
    fires: {design.motor: 7.6 kW, supply: 189/3/60}
    gives: fail
    misses: [{design.motor: 7.5 kW}, {supply: 190/3/60}]
  advised-motor-needs-more-volts:
    says: An advised motor above {mostLightingVoltageMotor} on less than {lightingVoltageBelow} is a warning.
    splitFrom: motor-too-large-for-the-voltage
    short: *lighting
    because: *built
    remedies: *higher
    fires: {pump.shaftPower: 10 hp, supply: 120/3/60}
    gives: warn
    misses: {pump.shaftPower: 7 hp}
  no-such-three-phase-supply:
    says: Three phases at a single-phase voltage, or at a lower one, are doubted.
    concern: data
    short: three phases at {supply.voltage}
    because: No usual three-phase supply is {supply.voltage} between lines. It may be the voltage to neutral, or a slip.
    remedies: Give the voltage between lines, or make the supply single-phase.
    fires: {supply: 277/3/60}
    gives: warn
    misses: [{supply: 277/1/60}, {supply: 208/3/60}]
  one-phase-motor-needs-more-volts:
    says: A single-phase motor above {mostLightingOnePhaseMotor} on a lighting voltage is a warning.
    short: "{motorRating} on {supply.voltage} single phase"
    because: A {motorRating} motor is seldom built for {supply.voltage}, where it would draw a very large current.
    remedies: Feed it at 208 V or more.
    fires: {supply: 120/1/60, design.motor: 3.1 hp}
    gives: warn
    misses: [{design.motor: 3 hp}, {supply: 230/1/60}]
