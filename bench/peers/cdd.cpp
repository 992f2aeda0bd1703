// cddlib's dual simplex with GMP rationals, on the rows as they are.
#define GMPRATIONAL
#include <gmp.h>

#include <cddlib/setoper.h>
// cdd.h needs the types of setoper.h.
#include <cddlib/cdd.h>

#include "driver.h"

int main(int, char **argv) {
  dd_set_global_constants();
  return drive(argv, [&](Problem p, Stopwatch &watch) -> std::string {
    dd_MatrixPtr rows = dd_CreateMatrix(p.m, p.d + 1);
    rows->representation = dd_Inequality;
    rows->objective = dd_LPmax;
    for (int j = 0; j < p.d; j++) mpq_set_d(rows->rowvec[j + 1], p.c[j]);
    for (int i = 0; i < p.m; i++) {
      mpq_set_d(rows->matrix[i][0], p.b[i]);
      for (int j = 0; j < p.d; j++) mpq_set_d(rows->matrix[i][j + 1], -p.a[size_t(i) * p.d + j]);
    }
    dd_ErrorType error;
    dd_LPPtr program = dd_Matrix2LP(rows, &error);
    watch.time([&] { return dd_LPSolve(program, dd_DualSimplex, &error); });
    std::string answer = program->LPS == dd_Inconsistent ? "infeasible" : "unbounded";
    if (program->LPS == dd_Optimal) {
      char *value = mpq_get_str(nullptr, 10, program->optvalue);
      answer = std::string("optimal ") + value;
      std::free(value);
    }
    dd_FreeLPData(program);
    dd_FreeMatrix(rows);
    return answer;
  });
}
