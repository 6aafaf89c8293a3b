liquid.name: {because: No liquid was named.}
liquid.name/unnamed:
  value: not water
  because: "Properties were given without a name, so none of water's are filled in."
liquid.temperature: {because: Typical for the service.}
liquid.temperature/density-only: {because: "Typical for the service; used for density only, never for NPSH."}
liquid.viscosity/by-name: {value: thin, because: "This liquid is always thin, so no viscous loss is allowed for."}
liquid.viscosity/by-density:
  value: thin
  because: "Most liquids given by density alone are thin, so no viscous loss is allowed for."
liquid.viscosity/unknown: {value: thin, because: "This liquid may be thick, and no viscosity was given."}
liquid.viscosity/one-sample: {because: "Oils sold under this name differ severalfold, and the table holds one sample."}
liquid.concentration: {because: That of the open ocean.}
liquid.specificGravity/slurry: {because: "Solids make the liquid heavier than water, by how much we cannot tell."}
