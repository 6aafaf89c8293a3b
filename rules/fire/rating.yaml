lesson:
  physics: >-
    A fire pump is not selected for one point. It is bought in a listed size, and serves any demand along its curve up
    to half as much again as that rating, at a falling pressure.
  ifIgnored: The authority refuses the pump, or the last sprinklers to open get too little water.
cite: {nfpa-20: rated capacities}
concern: function
phase: design
base: {service: fire, duty: {flow: 500 gpm, head: 100 psi}}
checks:
  fire-rating:
    title: The fire pump has a listed rating that suits the demand
    group: selection
  fire-approval:
    title: The pump is listed, and the authority approves the design
    group: selection
    phase: submittal
    when: firePump
    cite: {nfpa-20: listing and approval}
    because: >-
      A person must confirm that pump, driver and controller are listed for fire service, and that the authority having
      jurisdiction accepts the design. We check a few figures of NFPA 20, as others quote them.
    fires: {}
    misses: {service: jockey}
  fire-acceptance-test:
    title: The acceptance test is witnessed
    group: commissioning
    phase: site
    when: firePump
    cite: {nfpa-20: field acceptance}
    because: >-
      Test at churn, at the rating and at {overloadFlowShare} of it against the certified curve, with the authority
      present, and record the pressure switch settings.
    fires: {}
    misses: {service: jockey}
rules:
  fire-pump:
    says: A fire pump is judged by NFPA 20, which governs where it differs from the three sources.
    fires: {}
    misses: [{service: jockey}, {equipment: exhaust-fan}]
  fire-rating-advised:
    says: A fire pump has a listed rating, with the demand from {leastDemandShare} to {advisedDemandShare} of it.
    because: >-
      {fireRating} for each pump, a listed rating[[ that suits a demand of {duty.demand}]]. Past its rating a pump gives
      less than its rated pressure, so read the pressure at the demand from its curve.
    fires: {duty: {flow: null, demand: 305 gpm}}
    gives: 300 gpm
    misses: {duty.demand: 7001 gpm}
  fire-pipe-sizes:
    says: The least pipe sizes follow from the rating.
    because: >-
      At least {fireSuctionSize} suction and {fireDischargeSize} discharge[[, for {listedRating}]].
    cite: {nfpa-20: pipe sizes}
    fires: {}
    gives: 5 in
    misses: {duty.flow: 6000 gpm}
  fire-rating-suits:
    says: A listed rating at {leastFirePressure} or more passes, unless the demand does not suit it.
    because: >-
      {listedRating} is a listed rating, and {ratedPressure} is at least {leastFirePressure}.[[ The demand is
      {demandShare} of it.]] Whether the pressure meets the demand is for the hydraulic calculation to show.
    fires: {duty.head: 40 psi}
    gives: pass
    misses: [{duty.head: 39.9 psi}, {duty.flow: 506 gpm}]
  fire-rating-not-listed:
    says: A flow more than {fireRatingWithin} from every listed rating is a warning.
    short: "{ratedFlow} is no listed rating"
    because: >-
      Fire pumps are listed in set ratings, and {ratedFlow} is none of them. If it is the demand, give it as that.
    remedies: &rating
      - {text: "Specify a rating of {fireRating}.", set: {duty.flow: "{fireSetFlow}"}}
      - Have the authority approve it, as it must any pump above {largestFireRating}.
    fires: {duty.flow: 506 gpm}
    gives: warn
    misses: {duty.flow: 504 gpm}
  fire-pressure-low:
    says: A rated pressure below {leastFirePressure} is a warning.
    short: rated at {ratedPressure}, under {leastFirePressure}
    because: Fire pumps are rated at {leastFirePressure} or more, and this one at {ratedPressure}.
    remedies: ["Check the head's unit, or have the maker confirm a listing at this pressure."]
    fires: {duty.head: 39.9 psi}
    gives: warn
    misses: {duty.head: 40 psi}
  fire-demand-too-great:
    says: A demand above {mostDemandShare} of the rating fails.
    short: demand is {demandShare} of the rating
    concern: safety
    because: The demand of {duty.demand} is {demandShare} of the rating, and at most {mostDemandShare} may be drawn.
    remedies:
      - {text: "Specify a rating of {fireRating}.", set: {duty.flow: "{fireSetFlow}"}}
      - Share the demand among more pumps.
    fires: {duty.demand: 751 gpm}
    gives: fail
    misses: {duty.demand: 750 gpm}
  fire-demand-outside-advice:
    says: >-
      A demand outside {leastDemandShare} to {advisedDemandShare} of the rating is a warning, if another suits better.
    short: demand is {demandShare} of the rating
    concern: practice
    because: >-
      The demand of {duty.demand} is {demandShare} of the rating. That is allowed, and {leastDemandShare} to
      {advisedDemandShare} is advised.
    remedies: *rating
    fires: {duty.demand: 701 gpm}
    gives: warn
    misses: [{duty.demand: 700 gpm}, {duty.demand: 450 gpm}, {duty.demand: 751 gpm}]
  fire-construction-by-rating:
    says: A fire pump is in-line below {fireSplitCaseFrom}, and split-case from there.
    because: >-
      Listed pumps of {flowPerPump} are commonly built so, and other listed builds do as well. The course notes' flow
      ranges are for plant-room pumps, and give way to NFPA 20's listing.
    ruling: &listed Any listed build will do, so this is only the usual choice.
    fires: {duty.flow: 1000 gpm}
    gives: split-case
    misses: {suction.lift: 1 ft}
  fire-construction-on-a-lift:
    says: Water below the pump takes a vertical turbine.
    because: >-
      The water lies {fireLift} below the pump, and a fire pump may not lift. A vertical turbine stands in it (we have
      this remedy second-hand).
    ruling: The ban on a lift is quoted from NFPA 20; the remedy is the trade's.
    fires: {suction.lift: 1 ft}
    gives: vertical-turbine
    misses: {suction: {lift: null, level: 1 ft}}
  fire-construction-suits:
    says: In-line, end-suction, split-case, multistage and vertical turbine pumps are all listed for fire service.
    because: >-
      Fire pumps are listed in this build ({design.construction}). The course notes' flow ranges give way to NFPA 20's
      listing.
    ruling: *listed
    fires: {design.construction: end-suction}
    gives: pass
    misses: {design.construction: submersible}
  fire-construction-unusual:
    says: Any other build of fire pump is a warning.
    short: "{design.construction} is unusual for a fire pump"
    because: This build ({design.construction}) is seldom listed for sprinklers and standpipes.
    ruling: Displacement pumps are listed for foam and water mist, which we do not judge.
    remedies:
      - text: Specify a listed {advised.pump.construction} pump.
        set: {design.construction: "{advised.pump.construction}"}
      - Have the maker show its listing.
    fires: {design.construction: submersible}
    gives: warn
    misses: {design.construction: split-case}
  fire-speed:
    says: A fire pump takes the fastest speed that its suction allows.
    because: >-
      No speed was given. A fire pump seldom runs, so noise and wear count for little, and we take the fastest that
      suits it. The listed pump's own speed governs.
    ruling: Listed pumps are commonly two-pole, and the largest four-pole.
    fires: {}
    misses: {service: domestic-water}
  fire-demand-unmet:
    says: A fire pump must still give the system's head at the demand.
    short: "{headAtDemand} at the demand, and the system needs {headForDemand}"
    because: At {duty.demand} the pump gives about {headAtDemand}, and the system as described needs {headForDemand}.
    ruling: The curve between its points is ours, so this only warns.
    remedies: ["Select a higher rated pressure, and check it against the hydraulic calculation."]
    fires: {duty.demand: 700 gpm, pump.overloadHead: 70 psi, system.staticHead: 180 ft}
    gives: warn
    misses: {system.staticHead: 175 ft}
