steel-flanges: {title: Ratings of carbon steel flanges, cite: {b16.5: group 1.1}}
iron-flanges:
  title: Ratings of cast iron flanges
  cite: {b16.1: class B iron}
  ruling: The figures above 150 °F are second-hand, so they warn and never fail.
pn-factors:
  title: Share of a PN that is allowed when hot
  cite: {pn-ratings: iron and steel}
  ruling: >-
    The material is not known, so a design passes on the lowest figure and fails on the highest. The lowest is
    second-hand from 50 to 150 °C.
shut-off-rises:
  title: Shut-off head over duty head
  ruling: >-
    The first row holds 38 end-suction pumps of one maker, with room above. The rest follow the usual shapes of curves.
pipe-stiffness:
  title: Elastic moduli of pipe, and its bore over its wall
  keyed: true
  cite: {surge: wave speeds}
  ruling: A modulus that is not confirmed, and any wall that is not given, is a range of ours.
plastic-derating:
  title: Share of a PVC or CPVC pipe's rating that is left when warm
  cite: {harvel: temperature derating}
