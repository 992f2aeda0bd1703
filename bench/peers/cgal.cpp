// CGAL's exact QP solver on the dual: min b·y, Aᵀy = c, y ≥ 0. A's rows are the
// dual's columns, so nothing is copied.
#include <CGAL/Gmpq.h>
#include <CGAL/Gmpzf.h>
#include <CGAL/QP_functions.h>
#include <CGAL/QP_models.h>
#include <sstream>

#include "driver.h"

static CGAL::Gmpq rational(const CGAL::Gmpzf &x) { return CGAL::Gmpq(x); }

int main(int, char **argv) {
  CGAL::Quadratic_program_options options;
  options.set_pricing_strategy(CGAL::QP_PARTIAL_FILTERED_DANTZIG);
  std::vector<const double *> columns;
  return drive(argv, [&](Problem p, Stopwatch &watch) -> std::string {
    columns.resize(p.m);
    for (int i = 0; i < p.m; i++) columns[i] = p.a + size_t(i) * p.d;
    auto program = CGAL::make_nonnegative_linear_program_from_iterators(
        p.m, p.d, columns.data(), p.c, CGAL::Const_oneset_iterator<CGAL::Comparison_result>(CGAL::EQUAL), p.b);
    auto solution = watch.time([&] { return CGAL::solve_nonnegative_linear_program(program, CGAL::Gmpzf(), options); });
    if (solution.is_unbounded()) return "infeasible";
    if (solution.is_infeasible()) return "unbounded";
    std::ostringstream text;
    text << "optimal " << rational(solution.objective_value_numerator()) / rational(solution.objective_value_denominator());
    return text.str();
  });
}
