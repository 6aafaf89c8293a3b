lesson:
  physics: >-
    Sewage carries rags and lumps, which lodge in any passage smaller than they are. It also keeps arriving while a
    pump is pulled to be cleared, and a wet well holds only minutes of it.
  ifIgnored: The pump clogs, and sewage backs up into basements or overflows into the street.
cite: {ten-states: pumping stations}
ruling: These are a public lift station's limits. We apply them to sewage from the flow that scours its least main.
base: {service: sewage, duty: {flow: 400 gpm, head: 40 ft}}
checks:
  solids:
    title: The pump passes the solids
    group: selection
    when: sewage
    judges: pump.solidsPassage
    needs: [pump.solidsPassage, solidsNeeded]
    phase: submittal
    because: Confirm that the pump is a grinder or passes whole solids[[, a sphere of {solidsNeeded}]].
    fires: {}
    gives: manual
    misses: {pump.solidsPassage: 3 in}
  firm-capacity:
    title: The station meets its peak flow with one pump out
    group: selection
    when: liftStation
    needs: arrangement.standby
    phase: design
    because: Confirm that there are at least two pumps, and that the peak inflow is met with any one of them out.
    fires: {}
    gives: manual
    misses: {arrangement.standby: 1}
  wet-well-atmosphere:
    title: What stands in the wet well suits sewer gas
    group: electrical
    when: liftStation
    phase: submittal
    because: >-
      A public station's wet well is commonly Class I, Division 1, and an unventilated dry well Division 2. Have the
      area classified, and the motor, cables and level switches listed for it.
    lesson: {physics: Sewers carry methane and spilled fuel., ifIgnored: A spark sets off the gas in the wet well.}
    fires: {}
    gives: manual
    misses: {duty.flow: 79 gpm}
  level-controls:
    title: The level switches and the alarm work
    group: commissioning
    when: sewage
    phase: site
    because: >-
      Fill the wet well and see each pump start and stop at its level, and the high-level alarm reach someone. The stop
      level must keep the pump's inlet covered, and any motor that the liquid cools.
    fires: {}
    gives: manual
    misses: {service: drainage}
rules:
  is-lift-station:
    says: From {liftStationFrom} a sewage pump is judged as a lift station's.
    fires: {duty.flow: 80 gpm}
    misses: [{duty.flow: 79.9 gpm}, {service: drainage}]
  carries-sewage:
    says: A sewage pump's solids and level controls are checked.
    fires: {}
    misses: {service: drainage}
  solids-to-pass:
    says: A lift station's pump passes {liftStationSolids}, and a building's ejector {ejectorSolids}.
    because: >-
      From {liftStationFrom} we apply a public lift station's {liftStationSolids} sphere, and below it a building
      ejector's {ejectorSolids}. A grinder needs neither.
    fires: {}
    gives: 3 in
    misses: {pump.grinder: true}
  solids-pass:
    says: A passage as large as the sphere needed passes.
    because: The pump passes {pump.solidsPassage}, and {solidsNeeded} is asked for at {totalFlow}.
    fires: {pump.solidsPassage: 75 mm}
    gives: pass
    misses: {pump.solidsPassage: 74 mm}
  solids-under-a-station:
    says: A passage that suits a building's ejector and not a lift station is a warning.
    short: &short passes {pump.solidsPassage} solids, {solidsNeeded} asked for
    concern: practice
    because: >-
      The pump passes {pump.solidsPassage}, and a public lift station's must pass {solidsNeeded}. We apply that from
      {liftStationFrom}; inside a building the plumbing code may accept {ejectorSolids}.
    remedies: &passage
      - {text: "Select a pump that passes {solidsNeeded:up}.", set: {pump.solidsPassage: "{solidsNeeded:up}"}}
      - Use a grinder pump, where the authority allows one.
    fires: {pump.solidsPassage: 2 in}
    gives: warn
    misses: [{duty.flow: 79 gpm}, {pump.solidsPassage: 1.9 in}]
  solids-will-clog:
    says: A passage under {ejectorSolids} on sewage is a warning.
    short: *short
    concern: function
    because: >-
      The pump passes {pump.solidsPassage}, and raw sewage needs {solidsNeeded} at this flow. So small a passage suits
      only screened effluent, or waste with no water closets on it.
    remedies: *passage
    fires: {duty.flow: 40 gpm, pump.solidsPassage: 1.9 in}
    gives: warn
    misses: {pump.solidsPassage: 50 mm}
  solids-not-whole:
    says: No passage is asked of a grinder or of a drainage pump.
    fires: {pump.grinder: true}
    gives: not-applicable
    misses: {pump.grinder: false}
  firm-capacity-held:
    says: A lift station with a standby pump passes.
    because: With {arrangement.standby} on standby, {totalFlow} is met with one pump out. That must be the peak inflow.
    fires: {arrangement.standby: 1}
    gives: pass
    misses: {arrangement.standby: 0}
  firm-capacity-short:
    says: A lift station with no standby pump is a warning.
    short: no standby pump
    concern: margin
    because: >-
      With one pump out the station cannot meet {totalFlow}. The course notes leave a standby to the designer, but the
      rule for public lift stations asks for one, and we apply it from {liftStationFrom}.
    remedies: {text: Add a standby pump of equal duty., set: {arrangement.standby: 1}}
    fires: {arrangement.standby: 0}
    gives: warn
    misses: {duty.flow: 79 gpm}
  firm-capacity-not-asked:
    says: Firm capacity is a lift station's rule, and is not asked of a small ejector or of a drainage pump.
    fires: {service: drainage}
    gives: not-applicable
    misses: {service: sewage}
  standby-is-firm-capacity:
    says: A lift station's standby is judged as its firm capacity.
    fires: {}
    gives: not-applicable
    misses: {arrangement.standby: 1}
  sewage-primes-itself:
    says: A sewage pump on a lift is primed without a foot valve.
    short: Confirm a self-priming pump, or vacuum priming
    because: The liquid is below the pump. Confirm a self-priming pump or vacuum priming, since rags clog a foot valve.
    ruling: The course notes' foot valve and strainer are for clean water.
    fires: {suction.lift: 3 m, design.construction: end-suction}
    gives: manual
    misses: {service: drainage}
  foot-valve-on-sewage:
    says: A foot valve on sewage is a warning.
    short: a foot valve on sewage
    concern: function
    because: Rags clog a foot valve and its strainer, or hold it open.
    ruling: The course notes' foot valve and strainer are for clean water.
    remedies: Use a self-priming pump or vacuum priming, or set the pump in the well.
    fires: {suction.lift: 3 m, design: {construction: end-suction, footValve: true}}
    gives: warn
    misses: {design.footValve: false}
