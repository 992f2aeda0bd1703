// Package geom is exact geometry in any low dimension. Answers come with the rows
// or the points that witness them. No call needs an interior point or a
// tolerance, and empty, unbounded, flat, duplicate, collinear and cocircular
// input all have an answer, which each function states.
//
// A [Polyhedron] is given by half-spaces:
//
//   - What it is: [Polyhedron.Interior], [Polyhedron.Ray], [Polyhedron.Support],
//     [Polyhedron.BoundingBox], [Polyhedron.Volume].
//   - Beside another: [Polyhedron.Contains], [Polyhedron.Separate].
//   - Its centres: [Polyhedron.ChebyshevCenter], [Polyhedron.AnalyticCenter].
//   - Other descriptions: [Polyhedron.Reduce], [Polyhedron.Vertices], [Polyhedron.Mesh].
//
// [Points] are a list, in which duplicates may occur:
//
//   - Their hull: [Points.Hull], [Points.Extreme], [Points.Volume],
//     [Points.Locate], [Points.Separate].
//   - What encloses them: [Points.Ball], [Points.Annulus].
//   - As a polygon: [Points.Kernel].
//   - As data: [Points.FitHyperplane], [Points.FitPolynomial],
//     [Points.FitExponential], [Points.FitPowerLaw].
//
// Errors are for bad input, limits and the end of the context.
package geom
