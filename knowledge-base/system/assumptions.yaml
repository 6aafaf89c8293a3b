system.staticHead: {value: 0 m, because: "None was given, so all the head is taken as friction."}
system.staticHead/closed: {value: 0 m, because: A closed circuit has none.}
system.controlHead:
  because: "A drive holds some pressure at any flow. None was given, so a usual share of the head is taken."
system.material: {value: steel, because: "New commercial steel, for pipes with no material."}
system.schedule: {value: "40", because: For nominal sizes with no schedule.}
system.copperType: {value: type-l, because: For copper tube in inch sizes with no type.}
system.wall:
  value: usual
  because: >-
    Metric copper is Table X, and ductile iron is cement-lined class 350 or K9. In inch sizes PEX is SDR 9 and CPVC of
    SDR 11 is tube size, PVC of DR 14, 18 or 25 is C900, and other plastic is iron pipe size.
system.staticHead/level: {value: 0 m, because: "No height was given, so the two pressures are taken at one level."}
system.staticHead/lift: {because: "No height was given, so it is taken as the lift from the source alone."}
system.inletPressure: {value: 0 kPa gauge, because: "None was given, so the source is taken as open to the air."}
system.inletPressure/surface: {because: It is the pressure on the suction's liquid surface.}
system.equipmentLoss:
  value: 0 m
  because: "No pipes or equipment were given, so the two pressures are taken to allow for all friction."
