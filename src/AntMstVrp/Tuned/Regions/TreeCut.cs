using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Spatial;

namespace AntMstVrp.Tuned.Regions;

/// <summary>
/// Groups pieces into the branches of a maximum spanning tree. Two pieces are linked by the number of their customers
/// that are neighbours, with noise so that each round cuts elsewhere. Kruskal's algorithm stops a branch at a size.
/// </summary>
internal static class TreeCut
{
    const double Noise = 1;

    public static List<Piece>[] Group(Instance instance, List<Piece> pieces, NeighbourLists neighbours, int size, ref RandomStream random)
    {
        int[] parent = [.. Enumerable.Range(0, pieces.Count)], customers = [.. pieces.Select(piece => piece.Stops.Length)];
        foreach ((int a, int b) in LinksByWeight(instance, pieces, neighbours, ref random))
            Merge(a, b, size);
        // Scraps left between full branches are too small to improve alone.
        foreach ((int a, int b) in LinksByWeight(instance, pieces, neighbours, ref random))
        {
            if (Math.Min(customers[Root(a)], customers[Root(b)]) < size / 4)
                Merge(a, b, size * 3 / 2);
        }
        return [.. Enumerable.Range(0, pieces.Count).GroupBy(Root, piece => pieces[piece]).Select(branch => branch.ToList())];

        void Merge(int a, int b, int most)
        {
            (a, b) = (Root(a), Root(b));
            if (a != b && customers[a] + customers[b] <= most)
                (parent[b], customers[a]) = (a, customers[a] + customers[b]);
        }

        int Root(int piece)
        {
            while (parent[piece] != piece)
                piece = parent[piece] = parent[parent[piece]];
            return piece;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int, int)[] LinksByWeight(Instance instance, List<Piece> pieces, NeighbourLists neighbours, ref RandomStream random)
    {
        int[] pieceOf = new int[instance.NodeCount], contacts = new int[pieces.Count];
        for (int piece = 0; piece < pieces.Count; piece++)
        {
            pieceOf[pieces[piece].Frame.End] = piece;
            foreach (int customer in pieces[piece].Stops)
                pieceOf[customer] = piece;
        }

        List<(int, int)> links = [];
        List<float> keys = [];
        for (int piece = 0; piece < pieces.Count; piece++)
        {
            int first = links.Count;
            foreach (int customer in pieces[piece].Stops)
            {
                foreach (int neighbour in neighbours[customer])
                {
                    if (pieceOf[neighbour] != piece && contacts[pieceOf[neighbour]]++ == 0)
                        links.Add((piece, pieceOf[neighbour]));
                }
            }
            for (int link = first; link < links.Count; link++)
            {
                keys.Add((float)(-Math.Log(1 - random.NextDouble()) / Math.Pow(contacts[links[link].Item2], Noise)));
                contacts[links[link].Item2] = 0;
            }
        }
        (int, int)[] sorted = [.. links];
        Array.Sort([.. keys], sorted);
        return sorted;
    }
}
