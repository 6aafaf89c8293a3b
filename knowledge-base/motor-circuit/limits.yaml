conductorShare:
  value: 125 %
  about: The least ampacity of a motor's conductors, as a share of its current
  cite: {nec: "430.22"}
ampleServiceFactor: {value: 1.15, about: Service factor from which an overload may be set higher, cite: {nec: "430.32"}}
ampleOverloadShare:
  value: 125 %
  about: The highest overload setting with that service factor, as a share of nameplate current
  cite: {nec: "430.32"}
plainOverloadShare: {value: 115 %, about: The same for any other motor, cite: {nec: "430.32"}}
breakerShare:
  value: 250 %
  about: The largest inverse-time breaker as a share of the motor's current, before rounding up
  cite: {nec: "430.52"}
hardStartShare: {value: 400 %, about: The same where the motor will not otherwise start, cite: {nec: "430.52"}}
largeHardStartShare: {value: 300 %, about: The same for a large motor, cite: {nec: "430.52"}}
largeMotorCurrentAbove: {value: 100 A, about: Current above which a motor is large in that sense, cite: {nec: "430.52"}}
generalCircuitBreaker:
  value: 20 A
  about: The breaker that is too large for no single-phase motor on a 120 V circuit
  ruling: NEC 430.53(A), as others quote it, lets several small motors share such a circuit. We allow it for one.
generalCircuitVoltageTo:
  value: 130 V
  about: Voltage up to which a circuit counts as 120 V
  ruling: Nameplates and drawings write 110 to 127 V.
leastBreakerShare:
  value: 125 %
  about: The smallest breaker that is unlikely to trip, as a share of the motor's current
  ruling: An ordinary breaker carries 80 % of its rating for hours, and a smaller one may not ride through the start.
efficientMotorShare:
  value: 75 %
  about: The least that a loaded motor draws, as a share of the tabled current
  ruling: The table errs high, and efficient motors draw up to about a fifth less.
leastNameplateShare:
  value: 60 %
  about: Share of the tabled current below which a nameplate's is doubted
  ruling: The current for the other voltage of a dual-voltage motor is half.
mostNameplateShare:
  value: 150 %
  about: Share of the tabled current above which a nameplate's is doubted
  ruling: >-
    Slow and submersible motors draw up to about a third more. The other voltage's current, or two motors', is double.
