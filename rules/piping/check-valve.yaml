lesson:
  physics: >-
    When a pump stops, any head on its discharge drives the flow backward, whether from a raised tank or from a neighbor
    still running. A swing disc is slammed shut by that reverse flow; a spring-loaded one has closed before it starts. A
    lone pump in a closed loop has nothing to push back.
  ifIgnored: The riser drains and floods the basin, the idle pump spins backward, or the pipes hammer at every stop.
cite: {pc: "end suction pump, check valves"}
phase: design
checks:
  check-valve:
    title: A check valve is fitted where one is needed
    group: piping
    when: pump
    needs: design.checkValve
    because: "Confirm the check valve on the drawings[[ (our advice: {advised.piping.checkValve})]]."
    fires: {service: condenser-water}
    gives: manual
    misses: {design.checkValve: swing}
rules:
  check-valve-condenser:
    says: A condenser-water pump takes a vertical non-slam check valve.
    because: Vertical non-slam, as the guidance has for every condenser-water pump.
    fires: {service: condenser-water}
    gives: non-slam
    misses: {service: chilled-water}
  check-valve-parallel:
    says: Each pump in parallel, a standby included, takes a vertical non-slam check valve.
    because: >-
      Vertical non-slam, because another pump is piped in parallel and a running one would drive flow back through a
      stopped one.
    cite: {pc: "end suction pump, check valves; parallel pumping; standby pump"}
    fires: {service: chilled-water, arrangement.standby: 1}
    gives: non-slam
    misses: {arrangement.standby: 0}
  check-valve-open-circuit:
    says: A single pump on any other open circuit needs a check valve.
    because: Required, because the circuit is open and would drain back through the stopped pump.
    ruling: The source covers only condenser water and closed circuits; the same backflow arises on any open one.
    fires: {service: domestic-water}
    gives: required
    misses: {circuit: closed}
  check-valve-closed-alone:
    says: A single pump in a closed circuit needs no check valve.
    because: Not required, because the pump is alone in a closed circuit.
    fires: {service: chilled-water, arrangement.layout: single}
    gives: not-required
    misses: {arrangement.standby: 1}
  check-valve-closed-unknown:
    says: In a closed circuit, the check valve turns on whether the pump has a neighbor.
    because: >-
      The circuit is closed, so it needs a non-slam check valve only if another pump, a standby included, is in
      parallel.
    fires: {service: chilled-water}
    gives: if-parallel
    misses: {arrangement.standby: 0}
  check-valve-suits:
    says: A check valve at least as good as the advised one passes, as does one where none is needed.
    because: "The drawings show {design.checkValve}[[ (our advice: {advised.piping.checkValve})]]."
    cite: {pc: "end suction pump, check valves"}
    ruling: The source says where a non-slam valve is needed; elsewhere we accept any check valve.
    fires: {service: domestic-water, design.checkValve: swing}
    gives: pass
    misses: {service: condenser-water}
  check-valve-in-multipurpose:
    says: The multipurpose valve on the discharge contains the check valve.
    cite: {pc: "installation, operation and commissioning, 12"}
    ruling: We take a multipurpose valve's check to be of the non-slam kind.
    fires: {service: condenser-water, design.dischargeOrder: [multipurpose-valve]}
    gives: pass
    misses: {design.dischargeOrder: [shut-off-valve]}
  check-valve-missing:
    says: No check valve where one is needed fails.
    short: no check valve
    concern: function
    because: The drawings show no check valve, and flow will reverse through this pump when it stops.
    cite: {pc: "end suction pump, check valves"}
    ruling: >-
      The source requires one on condenser water and in parallel; we extend that to every open circuit, and fail its
      absence.
    remedies: &nonSlam {text: Fit a non-slam check valve., set: {design.checkValve: non-slam}}
    fires: {service: condenser-water, design.checkValve: none}
    gives: fail
    misses: {design.checkValve: swing}
  check-valve-slams:
    says: A swing check valve where non-slam is advised is a warning.
    short: swing check valve, non-slam advised
    concern: practice
    because: The drawings show a swing check valve, and the guidance calls for non-slam here.
    remedies: *nonSlam
    fires: {service: condenser-water, design.checkValve: swing}
    gives: warn
    misses: {design.checkValve: non-slam}
  check-valve-turns-on-neighbor:
    says: Anything but a non-slam valve in a closed circuit cannot be judged until the neighbor is known.
    short: "Missing: standby pumps"
    because: >-
      The drawings show {design.checkValve}, which is right for a lone pump in a closed circuit and wrong beside
      another.
    fires: {service: chilled-water, design.checkValve: none}
    gives: needs-input
    misses: {arrangement.standby: 0}
  check-valve-sewage:
    says: Sewage and drainage pumps in parallel each take a swing or ball check valve.
    splitFrom: check-valve-parallel
    because: >-
      Required, because another pump is piped in parallel. Use a full-bore swing or ball valve, since a spring-loaded
      disc catches rags.
    ruling: The source's non-slam valve is for clean water.
    fires: {service: sewage, arrangement.standby: 1}
    gives: required
    misses: {service: well}
  check-valve-at-the-foot:
    says: A foot valve serves as the check valve.
    ruling: &foot It stops the backflow just as well, though it leaves the suction pipe under the discharge pressure.
    fires: {design: {checkValve: none, footValve: true}}
    gives: pass
    misses: {design.footValve: false}
  foot-valve-alone-slams:
    says: A foot valve alone, where a non-slam valve is advised, departs from the guidance.
    concern: practice
    short: only a foot valve, non-slam advised
    because: The foot valve stops the backflow, and the guidance calls for a non-slam valve on the discharge here.
    ruling: *foot
    remedies: *nonSlam
    fires: {service: condenser-water, design: {checkValve: none, footValve: true}}
    gives: warn
    misses: {service: process}
  check-valve-recirculation:
    says: A domestic recirculating pump needs a check valve, or an open tap draws cold water backward through it.
    ruling: The course notes' closed loop has no taps.
    fires: {service: domestic-water, circuit: closed, arrangement.standby: 0}
    gives: required
    misses: {service: hot-water}
