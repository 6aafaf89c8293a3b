liquid.toxic:
  after: liquid.gasGroup
  label: Toxic
  kind: flag
  help: Yes if a leak would harm people. Some liquids are known by name.
  unused: It bears only on the seal plan, and changes none here.
liquid.solids:
  label: Solids content
  measure: fraction
  range: [0 %, 85 %]
  example: 5 %
  choices: [none, present, abrasive]
  help: "Share by mass; or none, present or abrasive."
  aka: [percent solids, solids concentration, solids by weight]
  unused: It bears on the material, the seal plan and an unstated density, and changes none of them here.
