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

// sort a copy so the orginal order is kept
double middleValue(const int rain[], int n)
{
  int tmp[MAX_DAYS];
  for (int d = 0; d < n; d++)
  {
    int pos = d;
    while (pos > 0 && tmp[pos - 1] > rain[d])
    {
      tmp[pos] = tmp[pos - 1];
      pos--;
    }
    tmp[pos] = rain[d];
  }
  return (tmp[(n - 1) / 2] + tmp[n / 2]) / 2.0;
}

int rainiestWeek(const int rain[], int n)
{
  int sum = 0, top = -1, first = 0;
  for (int d = 0; d < n; d++)
  {
    sum += rain[d] - (d >= 7 ? rain[d - 7] : 0);
    if (d >= 6 && sum > top)
    {
      top = sum;
      first = d - 6;
    }
  }
  return first + 1;
}

int drought(const int rain[], int n)
{
  int prev = -1, record = 0;
  for (int d = 0; d <= n; d++)
  {
    if (d == n || rain[d] > 0)
    {
      if (d - prev - 1 > record)
      {
        record = d - prev - 1;
      }
      prev = d;
    }
  }
  return record;
}

int main(void) {
    int days[MAX_DAYS];
    int count = read_days(days);
    if (count == 0) return puts("no data!!"), 1;
    printf("Median: %.1f\n", middleValue(days, count));
    printf("Drought: %d\n", drought(days, count));
    printf("Rainiest week: %d\n", rainiestWeek(days, count));
    return 0;
}
