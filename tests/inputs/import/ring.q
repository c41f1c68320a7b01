/* Only one holds the token. */
A[] (sum (i : id_t) Station(i).holding) <= 1

// It comes round.
E<> rounds == 2
