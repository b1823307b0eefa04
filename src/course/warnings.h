// Signs that the assignments of a course were joined wrongly.
#pragma once

#include "course/course.h"

namespace kindred::course {

void warn_of_doubtful_joins(Course& course);

}  // namespace kindred::course
