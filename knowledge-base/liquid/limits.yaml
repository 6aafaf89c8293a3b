thinViscosityTo:
  value: 20 cSt
  about: Viscosity up to which a fuel counts as thin
  ruling: Distillate fuels stay below this in a cold tank.
neatFrom:
  value: 98 %
  about: Concentration from which a liquid counts as undiluted
  ruling: Technical grades are at least this pure.
warmestStoredLiquid:
  value: 40 C
  about: How warm a volatile liquid may be when no temperature is given
  ruling: A tank in the sun reaches this.
waterBulkModulus:
  value: 2.2 GPa
  about: Bulk modulus of water and glycol
  ruling: Textbooks give 2.06 to 2.2 GPa for water, and the higher gives the larger surge.
mostSolidsAsWater:
  value: 5 %
  about: The most solids with which water keeps its tabled density
  ruling: So much sand adds 3 % to the density, and so to the power.
