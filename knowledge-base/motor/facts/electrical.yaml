motorRating:
  label: Motor under review
  measure: motor-power
  methods:
    advised: {formula: as advised, working: "{standardRating}"}
    made-to-order: {formula: "the required power, being above the standard series", working: "{motorPowerToCover}"}
poles:
  label: Motor poles
  measure: count
  formula: from the table
  working: "for {speed} on {supply.frequency}"
  ruling: The pole count whose full-load speed is nearest.
fullLoadCurrent:
  label: Full-load current
  measure: current
  methods:
    nec:
      formula: "from the table; it sizes conductors, while the nameplate sizes overloads"
      working: "{motorRating} at {supply.voltage}, {supply.phases}-phase"
      cite: {nec: Tables 430.248 and 430.250}
    iec:
      formula: "a typical four-pole motor's at 400 V, scaled to the voltage"
      working: "{motorRating} at {supply.voltage}"
      estimate: true
      cite: {maker: frame and current list}
motorFrame:
  label: Typical frame
  formula: from the table
  working: "{motorRating}, {poles} poles"
  cite: {maker: frame and current list}
courseMotor:
  label: The course notes' motor
  formula: from the table
  working: "{motorRating}, {poles} poles"
  cite: {pc: table of 380 V motors}
largestMotorOnSupply:
  label: Largest motor for this voltage
  formula: √3·V·I·(power factor·η)
  working: "√3 × {supply.voltage} × {mostMotorCurrent} × {largeMotorYield}"
  methods:
    lighting:
      formula: the largest built for a lighting voltage
      working: "{mostLightingVoltageMotor} at {supply.voltage}"
oddThreePhaseVoltage:
  label: Voltage of no usual three-phase supply
  measure: voltage
  formula: against the table of supplies
  working: "{supply.voltage}"
