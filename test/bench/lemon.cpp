// Times LEMON's network simplex. Usage: lemon NETWORK
// NETWORK holds doubles: nodes, arcs, each node's supply, then each arc's tail, head, capacity (-1 for none) and cost.
// Prints the optimum or "none", then each run's milliseconds. Reading and building the graph are not timed.
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>

using Graph = lemon::SmartDigraph;
using Simplex = lemon::NetworkSimplex<Graph, int, long long>;

int main(int, char** arguments) {
  std::FILE* file = std::fopen(arguments[1], "rb");
  auto next = [&] {
    double value;
    if (!file || std::fread(&value, sizeof value, 1, file) != 1) std::exit(2);
    return static_cast<long long>(value);
  };

  Graph graph;
  Graph::NodeMap<int> supply(graph);
  Graph::ArcMap<int> capacity(graph);
  Graph::ArcMap<long long> cost(graph);
  const long long nodes = next(), arcs = next();
  for (long long k = 0; k < nodes; k++) {
    const auto node = graph.addNode();
    supply[node] = next();
  }
  for (long long k = 0; k < arcs; k++) {
    const auto tail = graph.nodeFromId(next());
    const auto arc = graph.addArc(tail, graph.nodeFromId(next()));
    const long long room = next();
    capacity[arc] = room < 0 ? std::numeric_limits<int>::max() : room;
    cost[arc] = next();
  }

  // Nine runs, or fewer once they have taken a second.
  double spent = 0;
  for (int run = 0; run < 9 && spent < 1000; run++) {
    Simplex simplex(graph);
    simplex.supplyMap(supply).upperMap(capacity).costMap(cost);
    const auto start = std::chrono::steady_clock::now();
    const bool solved = simplex.run() == Simplex::OPTIMAL;
    const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
    if (run == 0) solved ? std::printf("%lld\n", simplex.totalCost()) : std::printf("none\n");
    std::printf("%f\n", taken.count());
    spent += taken.count();
  }
}
