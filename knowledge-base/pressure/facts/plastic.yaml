hottestForThePipe: {label: Hottest liquid for the pipe, measure: temperature, formula: by its material, working: "{0}"}
plasticPipeRating:
  label: Rating of the strongest run
  measure: pressure
  formula: derating × 2·S·t / (outside − t)
  working: "{system.pipes} at {liquid.temperature}, with S {plasticDesignStress}"
dischargeAtLeast:
  label: Least gauge pressure at the discharge
  measure: pressure
  formula: ρ·g·(H − any lift)
  working: "{density} × g × {totalHead}, less any lift"
