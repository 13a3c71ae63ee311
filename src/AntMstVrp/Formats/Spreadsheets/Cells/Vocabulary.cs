namespace AntMstVrp.Formats;

/// <summary>What a cell or a sheet's name may stand for.</summary>
internal enum Word
{
    Depot, Yes, No, On, Off, All, Blank, Unlimited, AnyTime, Total, OrdinaryStop,
    StopsSheet, DepotsSheet, LoadsSheet, FleetSheet, MatrixSheet, DurationsSheet,
}

/// <summary>
/// The words of cells, in lower case and without accents or spaces. Bars part English, German, French, Spanish,
/// Italian, Portuguese and Dutch. A word marked ? counts only as a whole cell.
/// </summary>
internal static class Vocabulary
{
    private static readonly (Word Word, string Spellings)[] Table =
    [
        (Word.Depot, "depot warehouse hub dc distributioncentre distributioncenter ?base ?yard ?hq ?start ?origin "
            + "| lager zentrallager hauptlager betriebshof ?zentrale | entrepot | deposito almacen ?bodega "
            + "| magazzino | armazem | magazijn"),
        (Word.Yes, "1 true yes y x | ja wahr | oui vrai | si verdadero | vero | sim verdadeiro | waar"),
        (Word.No, "0 false no n none | nein falsch | non faux | falso | | nao | nee onwaar"),
        (Word.On, "available active ready idle free ok inservice operational | verfugbar aktiv frei einsatzbereit "
            + "| disponible actif | activo libre operativo | disponibile attivo | disponivel ativo | beschikbaar actief"),
        (Word.Off, "cancelled canceled inactive unavailable notavailable onhold hold skip off maintenance inmaintenance "
            + "undermaintenance repair inrepair outofservice broken retired sick holiday delivered completed done closed "
            + "| storniert inaktiv gesperrt werkstatt defekt geliefert erledigt | "
            + "annule annulee inactif indisponible livre "
            + "| cancelado anulado inactivo mantenimiento taller entregado | annullato manutenzione consegnato "
            + "| inativo manutencao entregue | geannuleerd onderhoud"),
        (Word.All, "all any | alle | tous | todos | tutti"),
        (Word.Blank, "na nan null none nil"),
        (Word.Unlimited,
            "unlimited any inf infinity nolimit | unbegrenzt | illimite | ilimitado | illimitato | | onbeperkt"),
        (Word.AnyTime,
            "anytime any allday flexible 24h 247 24hours | ganztags ganztagig jederzeit | toutelajournee | todoeldia"),
        (Word.Total,
            "total totals subtotal grandtotal sum | summe gesamt gesamtsumme zwischensumme ergebnis gesamtergebnis "
            + "| somme totaux soustotal | suma totales | totale subtotale | soma | totaal subtotaal"),
        (Word.OrdinaryStop, "regular normal standard retail residential commercial service demand"),

        (Word.StopsSheet, "stops customers orders deliveries | stopps kunden auftrage | arrets clients "
            + "| paradas clientes pedidos | clienti | entregas | klanten"),
        (Word.DepotsSheet, "depot depots warehouse warehouses hub hubs | lager | entrepot entrepots "
            + "| deposito depositos almacen almacenes | depositi magazzino | armazem | magazijn"),
        (Word.LoadsSheet, "loads demand demands orders | mengen bedarf auftrage bestellungen | demandes commandes "
            + "| demanda demandas pedidos | ordini | encomendas | bestellingen"),
        (Word.FleetSheet, "fleet vehicles vans trucks | fuhrpark flotte fahrzeuge | vehicules | flota vehiculos "
            + "| flotta veicoli mezzi | frota veiculos | wagenpark voertuigen"),
        (Word.DurationsSheet, "durations duration times time traveltimes minutes | fahrzeiten zeiten dauer "
            + "| durees temps | tiempos duraciones | tempi | tempos | reistijden"),
        (Word.MatrixSheet, "matrix distances distance roads km | entfernungen distanzen entfernungsmatrix distanzmatrix "
            + "| matrice | matriz distancias | distanze | | afstanden"),
    ];

    private static readonly Dictionary<(Word, string), bool> IsSure = Index();

    /// <summary>Whether one word of a text is, beyond doubt, such a word.</summary>
    public static bool Knows(Word word, string spelling) => IsSure.GetValueOrDefault((word, spelling));

    /// <summary>Whether a whole cell is such a word.</summary>
    public static bool Says(Word word, string cell) =>
        cell.Length is > 0 and < 40 && IsSure.ContainsKey((word, Spelling.Letters(cell)));

    /// <summary>Whether a text is such a word, or has one among its own.</summary>
    public static bool Mentions(Word word, string text) =>
        Says(word, text) || Spelling.Words(text).Exists(part => Knows(word, part));

    private static Dictionary<(Word, string), bool> Index()
    {
        Dictionary<(Word, string), bool> index = [];
        foreach ((Word word, string spellings) in Table)
        {
            foreach (string spelling in spellings.Split([' ', '|'], StringSplitOptions.RemoveEmptyEntries))
                index.Add((word, spelling.TrimStart('?')), spelling[0] != '?');
        }
        return index;
    }
}
