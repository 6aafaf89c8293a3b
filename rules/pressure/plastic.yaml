lesson:
  physics: >-
    A pipe's wall carries the pressure as a hoop stress, so its rating goes by its wall over its diameter. PVC softens
    as it warms, and at 140 °F keeps about a fifth of that rating.
  ifIgnored: The pipe sags, creeps and bursts, often months after it passed its test.
cite: {harvel: temperature derating}
concern: safety
phase: design
base: {duty: {flow: 100 gpm, head: 99 psi}, system.pipes: [{length: 99 ft, size: 3 in, material: pvc, sdr: 41}]}
checks:
  plastic-pipe: {title: PVC pipe bears the pressure and temperature, group: piping, everyState: true}
rules:
  plastic-too-hot:
    says: PVC is not used above {hottestPvc}, nor CPVC above {hottestCpvc}.
    short: plastic pipe at {liquid.temperature}
    because: The liquid is at {liquid.temperature}, and the pipe has no pressure rating above {hottestForThePipe}.
    ruling: The figures are one maker's, so this only warns.
    remedies: Use a pipe that is rated at {liquid.temperature}.
    fires: {liquid.temperature: 141 F}
    gives: warn
    misses: [{liquid.temperature: 140 F}, {system.pipes: [{length: 99 ft, size: 3 in, material: cpvc}]}]
  plastic-over-its-rating:
    says: A pump that passes the rating of its PVC or CPVC pipe is a warning.
    short: "{dischargeAtLeast} on pipe rated {plasticPipeRating}"
    because: >-
      At its duty the pump makes {dischargeAtLeast}, and more at shut-off. At {liquid.temperature} the strongest run is
      rated for {plasticPipeRating}.
    ruling: The rating is worked from the wall and the usual grade, so this only warns.
    remedies: Use a heavier wall or another material, rated for the pressure at shut-off.
    fires: {duty.head: 101 psi}
    gives: warn
    misses: {duty.head: 99 psi}
