//go:build ignore

// Algorithm 2 for a square Monge matrix: a starting point for your own solver.
// (The line above only keeps this file out of monge's own build.)
//
// It reads "n m k" and then the weights, and prints each matching as "i j i j ...".
// Given any argument, it also prints each chain's arrays as "p1 b a b a ...".
// Test it with:  c++ -o solver solver.cpp && monge stress --io text -- ./solver
#include <iostream>
#include <vector>

using Weight = long long;  // three weights of 10^9 overflow an int

bool printsArrays = false;

struct Path {
    int first, last;  // the edges of the matching at which it starts and ends
    Weight length;
};

// Finds the deepest drop along the chain near[0], far[0], near[1], far[1], ...
template <class Lookup>
Path scan(const char* name, const std::vector<int>& near, const std::vector<int>& far, Lookup w) {
    int size = near.size(), peak = 0;
    std::vector<Weight> a(size), b(size);
    for (int l = 0; l < size; l++) {
        b[l] = l > 0 ? a[l - 1] + w(near[l], far[l - 1]) : 0;
        a[l] = b[l] - w(near[l], far[l]);
    }
    if (printsArrays) {
        std::cout << name;
        for (int l = 0; l < size; l++) std::cout << ' ' << b[l] << ' ' << a[l];
        std::cout << std::endl;
    }
    Path best = {0, 0, a[0]};
    for (int l = 0; l < size; l++) {
        if (b[l] >= b[peak]) peak = l;
        if (a[l] - b[peak] < best.length) best = {peak, l, a[l] - b[peak]};
    }
    return best;
}

int main(int argc, char**) {
    printsArrays = argc > 1;
    int n = 0, m = 0, k = 0;
    std::cin >> n >> m >> k;
    std::vector<std::vector<Weight>> weights(n, std::vector<Weight>(m));
    for (auto& row : weights)
        for (auto& weight : row) std::cin >> weight;

    std::vector<int> sources(n), targets(n);
    for (int l = 0; l < n; l++) sources[l] = targets[l] = l;
    for (int size = n;; size--) {
        for (int l = 0; l < size; l++) std::cout << sources[l] + 1 << ' ' << targets[l] + 1 << ' ';
        std::cout << std::endl;  // flushes, so that the line survives a crash
        if (size == k) return 0;

        Path p1 = scan("p1", sources, targets, [&](int i, int j) { return weights[i][j]; });
        Path p2 = scan("p2", targets, sources, [&](int j, int i) { return weights[i][j]; });
        if (p1.length <= p2.length) {
            sources.erase(sources.begin() + p1.first);
            targets.erase(targets.begin() + p1.last);
        } else {
            targets.erase(targets.begin() + p2.first);
            sources.erase(sources.begin() + p2.last);
        }
    }
}
