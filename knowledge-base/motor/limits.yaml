nearRating:
  value: 3 %
  about: How close required power must be to the motor rating for the advice to say so
  ruling: The power already holds a safety factor.
shutOffPowerFrom:
  value: 100
  about: Specific speed from which a pump draws most power at shut-off
  ruling: The power curve turns over in the upper mixed-flow range.
smallMotorBelow: {value: 22 kW, about: Shaft power below which the largest safety factor applies, cite: {mp: Table 1}}
largeMotorAbove: {value: 55 kW, about: Shaft power above which the smallest safety factor applies, cite: {mp: Table 1}}
smallSafetyFactor: {value: 1.25, about: Safety factor on a small shaft power, cite: {mp: Table 1}}
mediumSafetyFactor: {value: 1.15, about: Safety factor on a medium shaft power, cite: {mp: Table 1}}
largeSafetyFactor: {value: 1.10, about: Safety factor on a large shaft power, cite: {mp: Table 1}}
hvacFlowAllowance:
  value: 20 %
  about: Extra flow at the same head that an HVAC pump's motor covers
  cite: {pc: "end suction pump, motor horsepower"}
flatMotorFactor: {value: 1.2, about: The course notes' flat factor on shaft power, cite: {pc: pump power}}
ampleLoadFactor:
  value: 1.2
  about: Motor rating over duty load that passes a review
  ruling: Motors chosen by the flat factor are common and sound.
bestPumpEfficiency:
  value: 90 %
  about: The highest pump efficiency that a motor's size may count on
  ruling: Only very large pumps at their best point do better.
displacementEfficiency:
  value: 50 %
  about: Efficiency taken for a small displacement pump or one of a kind with no figure of its own
  ruling: Typical of a small rotary pump. No such pump was fitted.
lowestDisplacementEfficiency:
  value: 35 %
  about: The low end of that estimate
  ruling: A small gear pump at low pressure.
highestDisplacementEfficiency: {value: 75 %, about: The high end of that estimate, ruling: A large gear pump.}
fullDisplacementPower:
  value: 2 kW
  about: Hydraulic power from which a displacement pump has the full efficiency of its kind
  ruling: Seals and gearing take much of a smaller pump's power.
displacementDragAbove:
  value: 300 cSt
  about: Viscosity above which a displacement pump falls short of the efficiency of its kind
  ruling: Drag in the clearances then outweighs the slip that it saves.
heavyLoadAbove:
  value: 90 %
  about: Motor loading above which a lack of margin is more than a matter of practice
  ruling: Ordinary tolerances on flow and efficiency can overload it.
mostSinglePhaseMotor:
  value: 7.5 kW
  about: The largest motor on a single phase
  ruling: "The NEC's table of single-phase motors ends at 10 hp, and larger ones are hardly built."
largestStockIecMotor:
  value: 1000 kW
  about: Rating above which an IEC motor is made to order
  cite: {ratings: IEC series}
largestStockNemaMotor:
  value: 500 hp
  about: Rating above which a NEMA motor is made to order
  cite: {ratings: NEMA series}
lightingVoltageBelow:
  value: 190 V
  about: Voltage below which a supply feeds only small motors
  ruling: The lowest voltage for power circuits is 200 V.
mostLightingVoltageMotor:
  value: 7.5 kW
  about: The largest three-phase motor on such a supply
  ruling: The NEC's tables list no motor above 10 hp at 115 V.
mostMotorCurrent:
  value: 1200 A
  about: The most current that one three-phase motor should draw
  ruling: The largest low-voltage motors draw about this.
largeMotorYield: {value: 85 %, about: Power factor times efficiency of a large motor, ruling: Typical at full load.}
lightLoadBelow:
  value: 40 %
  about: Motor loading below which the motor is called oversized
  ruling: Efficiency and power factor fall away below about this load.
highHumidity:
  value: 80 %
  about: Relative humidity from which the motor maker should be told
  ruling: The source names humidity and gives no figure.
ie3From: {value: 0.75 kW, about: Rating from which the EU requires class IE3, cite: {eu-motors: Annex I}}
ie4From: {value: 75 kW, about: Rating from which the EU requires class IE4, cite: {eu-motors: Annex I}}
ie4To: {value: 200 kW, about: Rating up to which the EU requires class IE4, cite: {eu-motors: Annex I}}
ratedSpeedWithin:
  value: 8 %
  about: How near a pump's speed must be to a motor's for the pole count to follow
  ruling: Slip differs this much between small and large motors.
sameRatingWithin:
  value: 2.5 %
  about: How far apart two ratings may be and still name one motor
  ruling: A rating in hp and its twin in kW differ by up to this much.
mostLightingOnePhaseMotor:
  value: 3 hp
  about: The largest usual single-phase motor on a lighting voltage
  ruling: It already draws 34 A at 115 V, and larger ones are sold for 230 V.
