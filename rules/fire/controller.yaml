lesson:
  physics: >-
    An ordinary starter protects the motor by stopping it. A fire pump's controller protects the building: it starts on
    falling pressure and lets the motor run to destruction.
  ifIgnored: An overload relay, a breaker or a switch left at off stops the water in a fire.
cite: {nfpa-20: controllers}
concern: safety
phase: design
base: {service: fire, duty: {flow: 500 gpm, head: 100 psi}}
checks:
  fire-start: {title: The fire pump starts by itself, group: electrical}
  fire-power:
    title: The fire pump's supply cannot trip on overload
    group: electrical
    phase: submittal
    when: fireMotor
    cite: &circuit {nec-fire-pumps: overcurrent protection and voltage drop}
    because: >-
      Confirm a reliable source with no overload or ground-fault trip, an upstream device that carries locked-rotor
      current indefinitely[[ (not judged of the {design.breaker} drawn)]], and a voltage drop of at most
      {fireStartingDrop} on starting and {fireRunningDrop} at 115 % load.
    fires: {}
    misses: {design.driver: diesel}
rules:
  fire-controller-advised:
    says: A fire pump takes a listed controller, in place of the starter specification's starter and its controls.
    because: >-
      A controller listed for fire service, which starts on falling pressure and has no overload trip. NFPA 20 governs
      here, in place of the starter specification's starters, selector switch and interlocks.
    ruling: We have the need for a listing second-hand.
    fires: {}
    gives: fire-pump-controller
    misses: {service: jockey}
  fire-controller-drawn:
    says: A fire-pump controller passes as the kind of starter; its listing is a person's to confirm.
    fires: {design.starter: fire-pump-controller}
    gives: pass
    misses: {design.starter: star-delta}
  fire-controller-not-drawn:
    says: Confirm that the drawings call for a listed fire-pump controller, with no overload trip.
    fires: {}
    gives: manual
    misses: {design.starter: fire-pump-controller}
  fire-starter-ordinary:
    says: An ordinary starter or drive on a fire pump is a warning.
    short: "{design.starter} is not said to be a fire-pump controller"
    because: >-
      An ordinary starter ({design.starter}) trips on overload, as the starter specification wants and NFPA 20 forbids.
      As the starting method of a listed controller it is fine.
    ruling: Schedules often name only the controller's starting method, so this does not fail.
    remedies:
      - {text: Specify a listed fire-pump controller., set: {design.starter: fire-pump-controller}}
      - Confirm that it is part of a listed controller.
    fires: {design.starter: across-the-line}
    gives: warn
    misses: [{design.starter: fire-pump-controller}, {design.starter: manual}]
  fire-starter-manual:
    says: A fire pump that is started only by hand fails.
    short: a fire pump started by hand
    because: A sprinkler pump must start by itself on falling pressure, and a manual starter also trips on overload.
    remedies:
      - text: Specify a listed fire-pump controller that starts automatically.
        set: {design.starter: fire-pump-controller}
      - Have the controller maker supply it with the pump.
    fires: {design.starter: manual}
    gives: fail
    misses: {design.starter: across-the-line}
  fire-no-overload-trip:
    says: >-
      A fire pump has no overload trip. The starter specification and the NEC's ordinary motor circuit give way to its
      Article 695.
    cite: *circuit
    fires: {}
    misses: {design.driver: diesel}
  fire-pump-seldom-runs:
    says: >-
      A fire pump stands idle and then runs anywhere on its curve, so NFPA 20's rating and curve take the place of the
      sources' guidance on selection, efficient running and standby pumps.
    cite: {nfpa-20: rated capacities and pump curve}
    ruling: Whether a second pump is needed is the authority's to say.
    fires: {}
    gives: not-applicable
    misses: {service: jockey}
  fire-started-by-hand:
    says: A fire pump with no automatic start is a warning.
    short: a fire pump with no automatic start
    because: A sprinkler pump must start by itself on falling pressure.
    ruling: An authority may accept a manual start on some standpipes, so this does not fail.
    remedies: ["Have the controller start it on falling pressure."]
    fires: {drive.automaticControl: false}
    gives: warn
    misses: {drive.automaticControl: true}
  fire-breaker-cannot-carry:
    says: A fire pump's breaker below the motor's running current fails.
    short: "{design.breaker} breaker, and the motor draws {leastRunningCurrent}"
    because: At full load the motor draws at least {leastRunningCurrent}, which will trip a {design.breaker} breaker.
    ruling: No breaker carries more than its rating.
    remedies: ["Have the electrical engineer size the supply's protection to carry the motor's locked-rotor current."]
    fires: {design.breaker: 60 A, design.fullLoadCurrent: 61 A}
    gives: fail
    misses: {design.breaker: 61 A}
  fire-breaker-to-confirm:
    says: A fire pump's breaker is the electrical engineer's to confirm.
    short: Confirm the breaker against the fire pump's own rules
    because: >-
      Confirm {design.breaker}. Protection ahead of the controller must carry the motor's locked-rotor current, so an
      ordinary motor's limits do not hold.
    ruling: We do not know whether it is the controller's own breaker or the supply's.
    fires: {design.breaker: 400 A}
    gives: manual
    misses: {design.driver: diesel}
