// Algorithms 1 and 2 with planted bugs, written apart from the catalogue that must name them.
// Usage: buggy shrink|grow BUG [cost]
#include <algorithm>
#include <cstdio>
#include <cstring>
#include <vector>
using std::vector;

const char *planted;
bool bug(const char *name) { return strcmp(planted, name) == 0; }
bool otherTies() { return bug("other_ties") || bug("needs_a_saving"); }
long long held(long long sum) { return bug("wraps") ? (int)sum : sum; }

const long long none = 1LL << 60;
int n, m, k;
vector<vector<long long>> weights;
vector<int> sources, targets;

long long w(bool p2, int near, int far) { return p2 ? weights[far][near] : weights[near][far]; }

struct Path { long long length = none; int from = 0, to = 0; };
struct Door { long long toll = none; int vertex = 0; };
struct Peak { long long value = -none; int at = 0; } peaks[2];

// The lightest edge from a vertex to a free one in gap g of the other side.
Door door(bool growing, bool freeIsTarget, int g, int vertex, int position) {
    if (!growing) return {0, position};
    const vector<int> &side = freeIsTarget ? targets : sources;
    Door best;
    for (int v = g ? side[g - 1] + 1 : 0; v < (g < (int)side.size() ? side[g] : n); v++)
        if (w(!freeIsTarget, vertex, v) < best.toll) best = {w(!freeIsTarget, vertex, v), v};
    return best;
}

Path scan(bool growing, bool p2) {
    const vector<int> &near = p2 ? targets : sources, &far = p2 ? sources : targets;
    int s = near.size();
    vector<long long> a(s), b(s);
    for (int l = 0; l < s; l++) {
        long long edge = w(p2, near[l], far[l]), link = l ? w(p2, near[l], far[l - 1]) : 0;
        b[l] = l ? held(a[l - 1] + (bug("link_sign") ? -link : link)) : 0;
        a[l] = bug("local_a") ? -edge : held(b[l] + (bug("edge_sign") ? edge : -edge));
    }
    Peak &peak = peaks[bug("max_kept_between_chains") ? 0 : p2];
    auto climb = [&](int l) {
        Door in = door(growing, !p2, l, near[l], l);
        if (in.toll == none || (bug("max_not_updated") && l > 0)) return;
        bool higher = otherTies() ? b[l] - in.toll > peak.value : b[l] - in.toll >= peak.value;
        if (higher || bug("heaviest") || (bug("short_memory") && l % 4 == 3)) peak = {held(b[l] - in.toll), in.vertex};
    };
    for (int l = 0; l < s && bug("drop_backwards"); l++) climb(l);
    Path best;
    for (int l = bug("misses_first"); l < s - bug("misses_last"); l++) {
        if (!bug("no_single_edge") && !bug("drop_backwards")) climb(l);
        Door out = door(growing, p2, l + 1, far[l], l);
        long long length = held(a[l] + out.toll - peak.value);
        bool shorter = otherTies() ? length <= best.length : length < best.length;
        if (out.toll != none && peak.value != -none && shorter) best = {length, peak.at, out.vertex};
        if (bug("no_single_edge")) climb(l);
        for (int p = 0; p <= l && bug("wraps") && out.toll != none; p++) {  // in quadratic time
            Door in = door(growing, !p2, p, near[p], p);
            length = held(in.toll + a[l] - b[p] + out.toll);
            if (in.toll != none && length < best.length) best = {length, in.vertex, out.vertex};
        }
    }
    return best;
}

bool step(bool growing) {
    if (!bug("max_kept_between_rounds")) peaks[0] = peaks[1] = Peak();
    Path best;  // from a source to a target
    for (int g = 0; growing && g <= (int)sources.size(); g++)
        for (int i = g ? sources[g - 1] + 1 : 0; i < (g < (int)sources.size() ? sources[g] : n); i++) {
            Door edge = door(true, true, g, i, 0);
            if (edge.toll < best.length) best = {edge.toll, i, edge.vertex};
        }
    for (bool p2 : {false, true}) {
        if (bug(p2 ? "skips_p2" : "skips_p1") || bug("lightest")) continue;
        if (p2 && bug("p2_when_even") && sources.size() % 2) continue;
        Path path = scan(growing, p2);
        if ((p2 && !bug("p2_ends")) != growing) std::swap(path.from, path.to);
        if (path.length < best.length) best = path;
    }
    if (best.length == none) return false;
    if (bug("needs_a_saving") && best.length > 0) best = {0, 0, 0};
    if (growing) {
        if (std::count(sources.begin(), sources.end(), best.from)) return false;
        if (std::count(targets.begin(), targets.end(), best.to)) return false;
        sources.insert(std::lower_bound(sources.begin(), sources.end(), best.from), best.from);
        targets.insert(std::lower_bound(targets.begin(), targets.end(), best.to), best.to);
        return true;
    }
    if (std::max(best.from, best.to) >= (int)sources.size()) return false;
    sources.erase(sources.begin() + best.from);
    targets.erase(targets.begin() + best.to);
    return true;
}

int main(int count, char **arguments) {
    bool growing = strcmp(arguments[1], "grow") == 0, onlyCost = count > 3;
    planted = arguments[2];
    if (scanf("%d %d %d", &n, &m, &k) != 3) return 2;
    weights.assign(n, vector<long long>(m));
    for (auto &row : weights)
        for (auto &weight : row)
            if (scanf("%lld", &weight) != 1) return 2;
    for (int i = 0; i < n && !growing; i++) sources.push_back(i), targets.push_back(i);

    int rounds = (growing ? k : n - k) + bug("round_too_many") - bug("round_too_few"), first = !bug("from_zero");
    for (int round = 0;; round++) {
        if (!onlyCost && (round > 0 || !bug("no_start"))) {
            for (size_t l = 0; l < sources.size(); l++) printf("%d %d ", sources[l] + first, targets[l] + first);
            puts("");
        }
        if (round >= rounds) break;
        if (!step(growing)) return 1;
    }
    long long cost = 0;
    for (size_t l = 0; l < sources.size(); l++) cost = held(cost + weights[sources[l]][targets[l]]);
    if (onlyCost) printf("%lld\n", cost);
}
