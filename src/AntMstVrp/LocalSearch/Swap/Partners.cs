namespace AntMstVrp.LocalSearch;

/// <summary>Up to 64 partners that might swap places with a customer: one word of a set of nodes.</summary>
internal readonly record struct Partners(int Customer, int Word, ulong Bits);
