lesson:
  physics: >-
    A fire pump starts unattended after months at rest, so water must already stand in it and nothing in its suction may
    clog. At overload flow the suction's losses are more than twice those at the rating.
  ifIgnored: The pump runs dry or cavitates in the fire, or draws a vacuum on the public main.
cite: {nfpa-20: suction}
concern: safety
phase: design
# 4 ft of losses are 9 ft at overload, and 3 psi is 6.93 ft of water.
base: {service: fire, duty: {flow: 500 gpm, head: 100 psi}, suction: {level: 2.1 ft, losses: 4 ft}}
checks:
  fire-suction:
    title: The fire pump's suction holds at overload flow
    group: suction
    when: firePump
    needs: [suctionLevel, suctionLosses]
    covers: suction
    because: >-
      Confirm that at {overloadFlowShare} flow the suction gauge stays at {leastFireSuction} or more
      ({leastTankSuction} from a tank at or above the pump)[[, through at least {fireSuctionSize} pipe]]. A vertical
      turbine needs its maker's submergence at that flow instead.
    fires: {suction.losses: null}
    gives: manual
    misses: {suction.losses: 4 ft}
  fire-piping:
    title: The valves, relief and test piping are a fire pump's
    group: piping
    phase: submittal
    when: firePump
    cite: {nfpa-20: piping}
    ruling: The sizes are quoted; the list of parts is the trade's usual one.
    because: >-
      Confirm a supervised gate valve, a straight approach and an eccentric reducer on the suction, a listed check valve
      and a supervised
      valve on the discharge, a relief or cooling flow for churn, and a way to test at full flow.[[ Least sizes:
      {fireFittings}.]]
    fires: {}
    misses: {service: jockey}
rules:
  fire-suction-holds:
    says: The suction passes when its pressure at overload flow is no lower than allowed.
    because: >-
      At {overloadFlowShare} flow the suction is at {overloadSuction} gauge, and may fall to {leastOverloadSuction}. The
      source's level and pressure are taken as its lowest at that flow.[[ The pipe must be at least {fireSuctionSize}.]]
    fires: {}
    gives: pass
    misses: {suction.level: 2 ft}
  fire-suction-too-low:
    says: A suction pressure below the least at overload flow fails.
    short: suction at {overloadSuction} at overload flow
    because: >-
      At {overloadFlowShare} flow the suction falls to {overloadSuction} gauge or lower, and may fall only to
      {leastOverloadSuction}.
    remedies: ["Enlarge or shorten the suction pipe, lower the pump, or feed it from a tank above it."]
    fires: {suction.level: 2 ft}
    gives: fail
    misses: {suction.level: 2.1 ft}
  fire-suction-lift:
    says: A fire pump above its open source fails, unless it is a vertical turbine.
    short: a fire pump on a {fireLift} lift
    because: >-
      The water lies {fireLift} below the pump. The three sources allow a lift with a foot valve; NFPA 20 governs, and
      allows none.
    remedies:
      - text: Use a vertical turbine, whose bowls stand in the water.
        set: {design.construction: vertical-turbine}
      - Set the pump below the lowest water level.
    fires: {suction.level: -1 ft, design.construction: split-case}
    gives: fail
    misses: [{design.construction: vertical-turbine}, {suction.surfacePressure: 40 psig}]
  fire-suction-pipe-small:
    says: A suction pipe below the table's size for the rating fails.
    short: suction pipe under {fireSuctionSize}
    because: The narrowest suction run is {narrowestSuction}, and this rating takes at least {fireSuctionSize}.
    cite: {nfpa-20: pipe sizes}
    remedies: ["Enlarge the suction to {fireSuctionSize}, and reduce only at the pump's flange."]
    fires: {suction: {losses: null, pipes: [{length: 10 ft, size: 4 in}]}}
    gives: fail
    misses: {suction.pipes: [{length: 10 ft, size: 125 mm}]}
  fire-suction-obstructed:
    says: A strainer or suction diffuser on a fire pump is a warning.
    short: a strainer in a fire pump's suction
    because: >-
      A plant-room strainer or diffuser can clog in a fire. The course notes ask for one; the trade's reading of NFPA
      20,
      which we have second-hand, keeps the suction clear.
    ruling: We could not confirm the clause, so this only warns.
    remedies: ["Leave it out, and screen an open source at its intake."]
    fires: {design.strainer: true}
    gives: warn
    misses: {design.strainer: false}
  fire-piping-by-its-code:
    says: The course notes' plant-room piping, with its strainer and balancing valve, gives way to NFPA 20's.
    cite: {nfpa-20: piping}
    ruling: The item on a fire pump's valves takes the place of these.
    fires: {}
    gives: not-applicable
    misses: {service: jockey}
  fire-npsh-at-overload:
    says: This is at the rating. A fire pump must also be fed at {overloadFlowShare} flow, where it requires more NPSH.
    ruling: It follows from the flow at which the suction is judged.
    fires: {}
    misses: {service: jockey}
  fire-suction-kept-clear:
    says: A fire pump takes no plant-room strainer, which could clog in a fire. An open source is screened instead.
    ruling: The course notes ask for a strainer; we have NFPA 20's clear suction second-hand.
    routine: true
    fires: {}
    gives: not-required
    misses: {service: jockey}
  fire-packing:
    says: A fire pump usually has packing, which leaks a little and never fails at once. Its listing governs.
    ruling: It is the trade's usual choice.
    fires: {}
    gives: stuffing-box
    misses: {service: jockey}
  fire-cavitates-at-overload:
    says: A fire pump that lacks NPSH at {overloadFlowShare} flow fails.
    short: cavitates at overload flow
    because: >-
      At {overloadFlowShare} flow the pump requires at least {overloadNpshRequired} of NPSH, and has at most
      {overloadNpshAvailable}.
    ruling: It follows from the flow at which the suction is judged.
    remedies: ["Raise the water level, enlarge the suction, or select a pump that requires less NPSH at that flow."]
    fires: {pump.npshRequired: 26.5 ft}
    gives: fail
    misses: {pump.npshRequired: 26 ft}
