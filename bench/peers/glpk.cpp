// GLPK on the dual: min b·y, Aᵀy = c, y ≥ 0. With EXACT, its rational simplex
// continues from the float basis, which is the fastest way to use it.
#include <glpk.h>

#include "driver.h"

int main(int, char **argv) {
  glp_term_out(GLP_OFF);
  glp_smcp options;
  glp_init_smcp(&options);
  return drive(argv, [&](Problem p, Stopwatch &watch) -> std::string {
    glp_prob *dual = glp_create_prob();
    glp_add_rows(dual, p.d);
    glp_add_cols(dual, p.m);
    std::vector<int> index(p.d + 1);
    for (int j = 1; j <= p.d; j++) {
      glp_set_row_bnds(dual, j, GLP_FX, p.c[j - 1], p.c[j - 1]);
      index[j] = j;
    }
    for (int i = 0; i < p.m; i++) {
      glp_set_col_bnds(dual, i + 1, GLP_LO, 0, 0);
      glp_set_obj_coef(dual, i + 1, p.b[i]);
      glp_set_mat_col(dual, i + 1, p.d, index.data(), p.a + size_t(i) * p.d - 1);
    }
    watch.time([&] { return glp_simplex(dual, &options); });
#ifdef EXACT
    watch.time([&] { return glp_exact(dual, &options); });
#endif
    int status = glp_get_status(dual);
    double value = glp_get_obj_val(dual);
    glp_delete_prob(dual);
    return status == GLP_OPT ? optimal(value) : status == GLP_UNBND ? "infeasible" : status == GLP_NOFEAS ? "unbounded" : "failed";
  });
}
