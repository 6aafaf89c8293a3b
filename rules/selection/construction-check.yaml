lesson:
  physics: >-
    The kinds of pump overlap widely. The flow ranges mark where each is usually the best buy, and none marks where one
    stops working.
  ifIgnored: >-
    Flag every departure and the real findings drown. Flag none, and a pump at the edge of its range goes in without
    anyone asking why.
cite: {pc: "end suction and split case pumps, when to use"}
ruling: A common, sound choice passes. Any other departure is worth a reviewer's minute, and never a failure.
concern: practice
phase: design
base: {duty.flow: 500 gpm, duty.head: 60 ft, pump.speed: 1750}
checks:
  pump-construction:
    title: The kind of pump suits the duty
    group: selection
    when: pump
    judges: design.construction
    needs: [design.construction, flowPerPump, headPerPump]
    because: Confirm the kind of pump on the drawings[[; we advise {advised.pump.construction}]].
    fires: {}
    gives: manual
    misses: {design.construction: end-suction}
rules:
  construction-as-advised:
    says: The construction that we advise passes.
    because: The drawings show {design.construction}, as advised[[ for {flowPerPump} a pump]].
    fires: {design.construction: end-suction}
    gives: pass
    misses: {design.construction: in-line}
  construction-differs:
    says: A construction other than the advised one is looked at more closely.
    fires: {design.construction: in-line}
    misses: {design.construction: end-suction}
  construction-small-and-common:
    says: In-line below {splitCaseFrom}, and end suction below {endSuctionFrom}, pass.
    because: >-
      The drawings show {design.construction} where we advise {advised.pump.construction}; at {flowPerPump} that is a
      common, sound choice.
    fires: {design.construction: in-line, duty.flow: 799 gpm}
    gives: pass
    misses: {duty.flow: 800 gpm}
  construction-small-kind-misapplied:
    says: In-line or end suction from {splitCaseFrom}, or on a duty that needs another kind of pump, is a warning.
    short: &short "{design.construction} drawn, {advised.pump.construction} advised"
    because: &because >-
      The drawings show {design.construction}, and for one pump's {flowPerPump} at {headPerPump} we advise
      {advised.pump.construction}. The guidance has end suction from {endSuctionFrom} and split case from
      {splitCaseFrom}, unless the duty needs a special kind.
    remedies: &advised
      text: "Change to {advised.pump.construction}, or waive this with the reason."
      set: {design.construction: "{advised.pump.construction}"}
    fires: {design.construction: end-suction, duty.flow: 800 gpm}
    gives: warn
    misses: {duty.flow: 799 gpm}
  construction-same-family:
    says: Any positive-displacement pump passes where one is advised.
    because: >-
      The drawings show {design.construction} where we advise {advised.pump.construction}; both are positive
      displacement.
    fires: {service: fuel-oil, liquid: {specificGravity: 0.95, viscosity: 200 cSt}, design.construction: screw}
    gives: pass
    misses: {design.construction: end-suction}
  construction-turbine-accepted:
    says: A vertical turbine passes in a well, and on an open mixed-flow duty.
    because: >-
      The drawings show a vertical turbine where we advise {advised.pump.construction}; here that is a sound
      alternative.
    fires: {service: well, design.construction: vertical-turbine}
    gives: pass
    misses: {service: chilled-water}
  construction-departs:
    says: Split case below {splitCaseFrom}, or any other departure, is a warning.
    short: *short
    because: *because
    remedies: *advised
    fires: {design.construction: split-case, duty.flow: 799 gpm}
    gives: warn
    misses: {duty.flow: 800 gpm}
  construction-sound:
    says: >-
      A common, sound choice passes, such as a multistage booster, a vertical turbine on an open source or a dry-pit
      sewage pump.
    because: The drawings show {design.construction} where we advise {advised.pump.construction}, and {soundChoice}.
    fires: {service: domestic-water, design.construction: multistage}
    gives: pass
    misses: {service: chilled-water}
  centrifugal-on-a-thick-liquid:
    says: A centrifugal pump on a liquid too thick for it will not do its job.
    splitFrom: construction-departs
    concern: function
    short: too thick for a centrifugal pump
    because: At {viscosity} a centrifugal pump would be only about {viscousPumpEfficiency} efficient.
    remedies: *advised
    fires: {design.construction: end-suction, liquid: {specificGravity: 1, viscosity: 3000 cSt}}
    gives: warn
    misses: [{liquid.viscosity: 30 cSt}, {design.construction: screw}]
  submersible-too-hot:
    says: A submersible in a liquid above {mostSubmersibleTemperature} is a warning.
    concern: function
    short: a submersible motor in liquid at {liquid.temperature}
    because: The liquid cools a submersible's motor, and at {liquid.temperature} it cannot.
    remedies: Keep the motor out of the liquid, or have the maker confirm that temperature.
    fires: {service: process, design.construction: submersible, liquid: {name: water, temperature: 96 C}}
    gives: warn
    misses: {liquid.temperature: 95 C}
