lesson:
  physics: >-
    A pump makes up the difference between two ends: in height, in pressure, and in the friction between them. Pressure
    at the source does part of its work, and pressure wanted at the delivery adds to it at every flow.
  ifIgnored: A booster sized without the mains pressure is far too large, and one sized without the residual too small.
ruling: Figures that describe the same thing must agree.
concern: data
base: {duty.flow: 20 m3/h, liquid.specificGravity: 1, system: {inletPressure: 2 barg, outletPressure: 5 barg}}
rules:
  head-below-the-pressures:
    says: The duty head must cover the height and the difference in pressure between the two ends.
    short: duty head {totalHead}, but the two ends need {staticHead}
    because: >-
      From {sourcePressure} to {deliveryPressure} and up {staticHeight} takes {staticHead} before any friction, and the
      duty head is given as {totalHead}.
    remedies: Make the duty head {staticHead} plus the friction, or correct the pressures.
    fires: {duty.head: 30.5 m}
    gives: warn
    misses: {duty.head: 30.6 m}
  two-pressures-in-a-closed-loop:
    says: A closed loop has no two ends at different pressures.
    short: two end pressures in a closed loop
    because: >-
      The circuit is closed, so all its head is friction, yet it runs from {sourcePressure} to {deliveryPressure}.
    remedies: If these are gauges on the pump, give their difference as the duty head. Otherwise make the circuit open.
    fires: {circuit: closed}
    gives: warn
    misses: {circuit: open}
  source-against-surface:
    says: The pressures at the source and on the suction's surface must agree within {figuresAgreeWithin}.
    short: source at {system.inletPressure}, but its surface at {suction.surfacePressure}
    because: >-
      The head is worked from {system.inletPressure} at the source, and NPSH from {suction.surfacePressure} on the same
      liquid.
    remedies: Give the source's lowest pressure once; it serves for both.
    fires: {suction.surfacePressure: 2.31 barg}
    gives: warn
    misses: {suction.surfacePressure: 2.3 barg}
  shut-off-below-the-static-head:
    says: A pump that shuts off below the static head delivers nothing.
    short: shuts off at {shutOffHead}, below the static head of {staticHead}
    concern: function
    because: The pump makes at most {shutOffHead}, and no liquid moves until it makes {staticHead}.
    ruling: It follows from the curves, which do not meet.
    remedies: Select a pump for {staticHead} plus the friction, or correct the figures.
    fires: {duty.head: 25 m, pump.shutOffHead: 30.5 m}
    gives: fail
    misses: [{pump.shutOffHead: 30.6 m}, {arrangement: {layout: series, duty: 2}}]
