/* Exercise 4: read one rainfall figure a day, in millimetres, and summarize the season. */
#include <stdio.h>

#define MAX_DAYS 366

static int read_days(int days[]) {
    int count = 0;
    while (count < MAX_DAYS && scanf("%d", &days[count]) == 1) {
        count++;
    }
    return count;
}

#include "stats.h"

int main(void) {
    int days[MAX_DAYS];
    int count = read_days(days);
    printf("%.1f\n%d\n", find_median(days, count), find_gap(days, count));
    printf("%d\n", find_week(days, count));
    return 0;
}
