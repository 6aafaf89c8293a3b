lowestSpecificSpeed:
  value: 10
  about: Specific speed below which one stage is not enough
  cite: {ns: Table 3-1 and example 2}
mixedFlowFrom: {value: 50, about: Specific speed at which radial gives way to mixed flow, cite: {ns: Table 3-1}}
axialPossibleFrom: {value: 100, about: Specific speed from which an axial impeller is possible, cite: {ns: Table 3-1}}
axialAbove:
  value: 160
  about: Specific speed above which the impeller is axial
  cite: {ns: opening text and Table 3-1}
highestSpecificSpeed: {value: 300, about: The end of the axial range, cite: {ns: Table 3-1}}
courseRadialTo:
  value: 58
  about: "The end of the course notes' radial range, 3000 in US units"
  cite: {pc: specific speed}
courseAxialFrom:
  value: 116
  about: "The start of the course notes' axial range, 6000 in US units"
  cite: {pc: specific speed}
verticalTurbineFrom:
  value: 100
  about: Specific speed from which an open circuit gets a vertical turbine pump
  ruling: Volute pumps are rarely built above this.
mostStages:
  value: 20
  about: The most stages at two-pole speed before positive displacement is chosen
  ruling: The sources give no limit. Surface pumps are seldom built with more.
displacementFrom:
  value: 40
  about: Viscosity parameter B from which positive displacement is chosen
  ruling: The viscosity correction for centrifugal pumps ends here.
displacementAlternativeFrom:
  value: 15
  about: Viscosity parameter B from which positive displacement is offered
  ruling: A centrifugal pump has lost about 60 % of its efficiency here.
viscousFrom:
  value: 4
  about: Viscosity parameter B from which a duty counts as viscous
  ruling: A centrifugal pump has lost about a fifth of its efficiency here.
leastViscousEfficiency:
  value: 25 %
  about: Efficiency on a viscous liquid below which positive displacement is chosen
  ruling: A displacement pump would take half the power.
centrifugalFuelFrom:
  value: 20 m3/h
  about: Flow of thin fuel from which a centrifugal pump is chosen
  ruling: Gear pumps serve burners and day tanks; transfer pumps are centrifugal.
mostDisplacementFlow:
  value: 25 m3/h
  about: Flow of water up to which a drawn displacement pump is taken as meant
  ruling: Dosing and wash-down pumps stay below this.
mostWellStageHead:
  value: 25 m
  about: The most head from one stage of a well pump
  ruling: The casing limits the impellers' diameter.
packagedDrainageTo:
  value: 10 gpm
  about: Flow up to which a drainage pump is a packaged unit
  ruling: Pumps for cooling-coil condensate and sink drains stay below this.
npshWorthSlowing:
  value: 0.5 m
  about: The least fall in likely NPSH required for which a slower pump is chosen
  ruling: Less is within the estimate's scatter.
quietTwoPoleTo:
  value: 5.5 kW
  about: The most motor power for which two-pole speed is chosen on HVAC water to save a size
  ruling: Smaller pumps are commonly two-pole and quiet enough.
exampleFlow: {value: 5 l/s, about: The flow of the misprinted example on stages, cite: {ns: example 2}}
exampleHead: {value: 50 m, about: The head of that example, cite: {ns: example 2}}
exampleSpeed: {value: 1450 rpm, about: The speed of that example, cite: {ns: example 2}}
endSuctionFrom:
  value: 100 gpm
  about: Flow from which end suction is chosen
  cite: {pc: "end suction pump, when to use"}
splitCaseFrom: {value: 800 gpm, about: Flow from which split case is chosen, cite: {pc: "split case pump, when to use"}}
highestChosenNpsh:
  value: 9 m
  about: The most NPSH a pump may be expected to need at a speed that we choose
  ruling: An open tank at pump level supplies little more.
correctionFrom:
  value: 1
  about: Viscosity parameter B above which performance is corrected
  cite: {hi-viscosity: range of the method}
correctionBelow:
  value: 40
  about: Viscosity parameter B at which the correction ends
  cite: {hi-viscosity: range of the method}
dutyTolerance:
  value: 1 %
  about: Head within which a catalog curve is used as published
  ruling: No maker would trim for less.
leastSpeedRatio:
  value: 60 %
  about: The lowest share of its speed at which a catalog pump is selected for the full duty
  ruling: A pump slowed further at full duty is simply too large.
correctionHighestViscosity:
  value: 4000 cSt
  about: The highest viscosity the correction covers
  cite: {hi-viscosity: range of the method}
correctionHighestSpecificSpeed:
  value: 60
  about: The highest specific speed the correction covers
  cite: {hi-viscosity: range of the method}
comparedHours:
  value: 4000 h
  about: Running hours a year over which options are compared when none are given
  ruling: About half the year. It scales every option alike.
optionSpeedApart:
  value: 10 %
  about: Gap within which a motor speed is no option to the pump's own
  ruling: Slip differs by less between motors, and a change of poles by more.
sameEnergyWithin:
  value: 2 %
  about: Gap in yearly energy below which two options count as equal
  ruling: Less is within the estimate's scatter.
mostSubmersibleTemperature:
  value: 95 C
  about: The hottest liquid for a submersible motor
  ruling: Ordinary ones are sold for 40 °C, and those for hot sumps for a little under boiling.
