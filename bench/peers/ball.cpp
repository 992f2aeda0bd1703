// CGAL's exact smallest enclosing ball of the rows of a, taken as points in 3-D.
// The value is the squared radius.
#include <CGAL/Gmpq.h>
#include <CGAL/Min_sphere_of_points_d_traits_3.h>
#include <CGAL/Min_sphere_of_spheres_d.h>
#include <CGAL/Simple_cartesian.h>
#include <sstream>

#include "driver.h"

using Kernel = CGAL::Simple_cartesian<CGAL::Gmpq>;
using Ball = CGAL::Min_sphere_of_spheres_d<CGAL::Min_sphere_of_points_d_traits_3<Kernel, CGAL::Gmpq>>;

int main(int, char **argv) {
  return drive(argv, [&](Problem p, Stopwatch &watch) -> std::string {
    std::vector<Kernel::Point_3> points;
    for (const double *x = p.a; x < p.a + 3 * size_t(p.m); x += 3) points.emplace_back(x[0], x[1], x[2]);
    Ball ball(points.begin(), points.end());
    auto radius = watch.time([&] { return ball.radius(); });
    // The radius is first + second·√discriminant, and for points first is 0.
    std::ostringstream text;
    text << "optimal " << radius.first * radius.first + radius.second * radius.second * ball.discriminant();
    return text.str();
  });
}
