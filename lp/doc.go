// Package lp states linear programs and checks proofs about them.
//
// A [Problem] maximizes or minimizes c·x + constant subject to
//
//	lowerᵢ ≤ aᵢ·x ≤ upperᵢ  for each row i
//	lowerⱼ ≤  xⱼ  ≤ upperⱼ  for each variable j
//
// Any limit may be absent, and variables are free unless bounded.
//
//   - To make a problem: [FromFloats], [NewBuilder].
//   - To give it numbers: [Float], [Int], [Frac], [Rat], [Text], [Inf].
//   - To check an answer: [Certificate], [Verify], [VerifyStream].
//   - To restate a problem: [Dual], [ToStandard], [Problem.WithObjective].
//
// # Conventions
//
// Numbers are exact: a float64 means its binary value, and text means what it
// says, so "0.1" is 1/10. Indexes start at 0, in error messages too. An accessor
// given an index out of range panics, as a slice does; nothing else panics.
// A Problem is immutable and safe for concurrent use, and every slice and
// *big.Rat that a function returns is the caller's to keep and change.
package lp
