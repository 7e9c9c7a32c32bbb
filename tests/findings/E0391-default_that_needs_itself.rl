struct Pair<A=Pair>(A);
