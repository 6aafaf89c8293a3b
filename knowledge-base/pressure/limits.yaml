coldestRated:
  value: -29 C
  about: The coldest liquid for which the flange tables hold
  ruling: Below it iron and carbon steel are brittle, and the material decides.
coldRatingTo:
  value: 38 C
  about: Temperature up to which a pressure stated for cold liquid holds
  ruling: The first column of the flange tables reaches this far.
largeFlangesFrom:
  value: 900 m3/h
  about: One pump's flow above which its iron flanges are taken as 14 in or larger
  ruling: A 12 in nozzle runs at 3.5 m/s there. The size is not known, so the lower rating can only warn.
longMainAbove:
  value: 300 m
  about: Length of an open circuit above which it is screened for surge
  ruling: In a shorter line the wave returns before a pump has slowed by much.
shortRunShare:
  value: 10 %
  about: Share of the longest run below which a run does not set the surge
  ruling: The wave crosses so short a run many times while the flow stops.
smallMainBelow:
  value: 23 m3/h
  about: Flow below which a main is not warned of parting in a power cut
  ruling: &gentle Such mains are commonly built without a transient study. They do not pass for that.
slowMainBelow: {value: 0.6 m/s, about: Velocity below which a main is not warned of parting, ruling: *gentle}
lowMainBelow: {value: 14 m, about: Head below which a main is not warned of parting, ruling: *gentle}
reliefMargin:
  value: 20 %
  about: Room above a displacement pump's running pressure that a remedy leaves for its relief valve
  ruling: The valve is set about a tenth above it, and takes another tenth to open.
hottestPvc: {value: 140 F, about: The hottest liquid for PVC pipe, cite: &derating {harvel: temperature derating}}
hottestCpvc: {value: 200 F, about: The hottest liquid for CPVC pipe, cite: *derating}
plasticDesignStress:
  value: 2000 psi
  about: The design stress of PVC and CPVC pipe at 73 °F
  ruling: The figure that suppliers quote for the usual grades. Metric pipe is rated on less.
