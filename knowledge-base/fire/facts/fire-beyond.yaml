overloadNpshRequired:
  label: Least NPSH required at overload flow
  measure: length
  formula: "the curve's, and no less than at the rating"
  working: "at {overloadFlowShare} of {flowPerPump}"
overloadNpshAvailable:
  label: NPSH available at overload flow
  measure: length
  methods:
    planned:
      formula: pressure head + level − losses at that flow
      working: "{pressureHead} + {suctionLevel} − losses at {overloadFlowShare} flow"
    at-most: {formula: at most that at the rating, working: "{npshAvailable}"}
headAtDemand:
  label: Head given at the demand
  measure: length
  formula: "a parabola from the rating to the overload point; with no such point, at most the rated head"
  working: "{totalHead} at the rating, carried to {demandShare} of its flow"
headForDemand:
  label: Head needed at the demand
  measure: length
  formula: static head + any friction given × flow ratio²
  working: "{staticHead}, and friction at {demandShare} flow"
