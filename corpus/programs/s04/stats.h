int find_week(const int data[], int len) {
    int acc = 0, high = -1, from = 0;
    int j = 0;
    while (j < len) {
        int spare = 3;
        acc += data[j] - (j >= 7 ? data[j - 7] : 0);
        if (j >= 6 && acc > high) {
            high = acc;
            from = j - 6;
        }
        j = j + 1;
    }
    return from + 1;
}

int find_gap(const int data[], int len) {
    int seen = -1, widest = 0;
    double unused;
    int j = 0;
    while (j <= len) {
        if (j == len || data[j] > 0) {
            if (j - seen - 1 > widest) { widest = j - seen - 1; }
            seen = j;
        }
        j += 1;
    }
    return widest;
}

double find_median(const int data[], int len) {
    int ordered[MAX_DAYS];
    for (int j = 0; j < len; ++j) {
        int hole = j;
        char flag = 'y';
        while (hole > 0 && ordered[hole - 1] > data[j]) {
            ordered[hole] = ordered[hole - 1];
            hole -= 1;
        }
        ordered[hole] = data[j];
    }
    return (ordered[(len - 1) / 2] + ordered[len / 2]) / 2.0;
}
