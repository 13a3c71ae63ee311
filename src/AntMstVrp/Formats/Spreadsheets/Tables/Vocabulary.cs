namespace AntMstVrp.Formats;

/// <summary>What a heading, a cell or a sheet's name may stand for.</summary>
internal enum Role
{
    Name, Id, X, Y, Lat, Lon, Position, Demand, Pickup, Type, Depot, Capacity, ServiceTime, Open, Close, Window, Prize, Vehicles,
    VehicleName, Count, Start, End, ShiftStart, ShiftEnd, Shift, MaxDuration, MaxDistance, MaxStops, FixedCost, CostPerDistance,
    From, To, Distance, Duration,
    Weight, Volume, Remark, Filler, OtherRule,
    DepotWord, Yes, No, Total,
    StopsSheet, FleetSheet, MatrixSheet, DurationsSheet,
}

/// <summary>
/// The one table of words, in lower case and without accents or spaces. In each row, bars part English, German, French and
/// Spanish. An earlier word wins over a later one, and a word marked ? counts only where nothing better is found.
/// </summary>
internal static class Vocabulary
{
    /// <summary>Added to the rank of a word marked ?.</summary>
    public const int Doubtful = 10_000;

    private static readonly (Role Role, string Words)[] Table =
    [
        (Role.Name, "name stopname customername locationname stop customer client location label place site store shop company "
            + "outlet account recipient ?title ?address | kunde kundenname bezeichnung firma filiale standort empfanger ?ort ?adresse "
            + "| nom magasin societe destinataire lieu arret | nombre cliente tienda empresa destinatario parada lugar ?direccion"),
        (Role.Id, "id stopid customerid nodeid locationid node no nr number custno ?code ?ref ?reference ?order "
            + "| nummer kundennummer kundennr kdnr ?auftragsnummer ?auftragsnr | numero identifiant | ?codigo identificador"),
        (Role.X, "x xcoord xcoordinate coordx xpos posx easting | xkoordinate rechtswert ostwert | abscisse | coordenadax"),
        (Role.Y, "y ycoord ycoordinate coordy ypos posy northing | ykoordinate hochwert nordwert | ordonnee | coordenaday"),
        (Role.Lat, "latitude lat | breitengrad geographischebreite geografischebreite ?breite | | latitud"),
        (Role.Lon, "longitude lon lng long | langengrad laengengrad geographischelange geografischelange ?lange ?laenge | | longitud"),
        (Role.Position, "coordinates coords coordinate latlon latlng latlong latitudelongitude lonlat lnglat longlat longitudelatitude "
            + "xy gps position geolocation geometry geom wkt point | koordinaten | coordonnees | coordenadas ubicacion posicion"),
        (Role.Demand, "demand demands quantity qty load amount delivery deliveries | menge bedarf nachfrage liefermenge bestellmenge "
            + "ladung lieferung ?anzahl | demande quantite qte charge livraison | demanda cantidad carga entrega"),
        (Role.Weight, "weight wt mass | gewicht gesamtgewicht bruttogewicht | poids | peso"),
        (Role.Volume, "volume vol cube | volumen | |"),
        (Role.Pickup, "pickup pickups collection collections collect | abholung abholmenge ruckholung | collecte ramassage enlevement "
            + "| recogida recoleccion"),
        (Role.Type, "type kind role | typ art | genre | tipo"),
        (Role.Depot, "isdepot depot ?iswarehouse ?warehouse | istdepot ?lager | ?entrepot | ?deposito ?almacen"),
        (Role.Capacity, "capacity vehiclecapacity cap payload | kapazitat kapazitaet nutzlast zuladung ladekapazitat "
            + "| capacite chargeutile | capacidad cargautil"),
        (Role.ServiceTime, "servicetime service serviceduration stoptime dwelltime unloadingtime unloadtime ?duration "
            + "| servicezeit standzeit entladezeit servicedauer ?dauer | tempsservice dureeservice ?duree "
            + "| tiemposervicio servicio duracionservicio ?duracion"),
        (Role.Open, "open opens opening opentime openingtime opensat openfrom ready readytime earliest earliesttime earliestarrival "
            + "twstart twopen twearly twfrom windowstart windowopen windowfrom timewindowstart timewindowfrom "
            + "starttime timefrom ?from ?start "
            + "| offnet oeffnet offnung oeffnung geoffnetab fruhestens zeitfenstervon zeitfensterbeginn ?von ?ab ?beginn "
            + "| ouverture heureouverture ouvre auplustot ?debut | apertura horaapertura abre ?desde ?inicio"),
        (Role.Close, "close closes closing closetime closingtime closesat openuntil due duetime duedate deadline latest latesttime "
            + "latestarrival twend twclose twlate twto windowend windowclose windowto timewindowend timewindowto "
            + "endtime timeto ?to ?until ?end "
            + "| schliesst schliessung geoffnetbis spatestens zeitfensterbis zeitfensterende ?bis ?ende "
            + "| fermeture heurefermeture ferme auplustard ?fin | cierre horacierre cierra ?hasta"),
        (Role.Window, "window timewindow tw openinghours openhours ?hours ?slot timeslot | zeitfenster offnungszeiten oeffnungszeiten "
            + "offnungszeit | horaires horaire creneau plagehoraire heuresouverture | horario ventana ventanahoraria franjahoraria"),
        (Role.Prize, "prize reward ?penalty | pramie praemie | prime recompense | premio"),
        (Role.Vehicles, "vehicles allowedvehicles vehiclesallowed vehicletypes vehicletype allowedvehicletypes ?vehicle "
            + "| fahrzeuge fahrzeugtypen fahrzeugtyp ?fahrzeug | vehicules ?vehicule | vehiculos ?vehiculo"),

        (Role.VehicleName, "name vehicle vehicletype type van truck id ?driver | fahrzeug fahrzeugtyp typ bezeichnung "
            + "| nom vehicule | nombre vehiculo tipo"),
        (Role.Count, "count number vehicles available quantity qty n num | anzahl | ?nombre quantite nb | cantidad numero"),
        (Role.Start, "start startdepot depot from base origin startlocation | startort standort | depart | inicio origen salida deposito"),
        (Role.End, "end enddepot to finish destination endlocation | ende ziel | arrivee fin | destino llegada"),
        (Role.ShiftStart, "shiftstart shiftfrom shiftbegin shiftopen earlieststart availablefrom | schichtbeginn arbeitsbeginn "
            + "| debutservice heuredepart | inicioturno horainicio"),
        (Role.ShiftEnd, "shiftend shiftto shiftclose latestend latestreturn availableuntil | schichtende arbeitsende "
            + "| finservice heureretour | finturno horafin"),
        (Role.Shift, "shift shifttime workinghours | schicht arbeitszeit | vacation | turno jornada"),
        (Role.MaxDuration, "maxduration maxtime max durationlimit duration shiftlength | maxdauer hochstdauer | dureemax | duracionmax"),
        (Role.MaxDistance, "maxdistance range distancelimit distance | maxstrecke maxentfernung reichweite | distancemax autonomie "
            + "| distanciamax autonomia"),
        (Role.MaxStops, "maxstops stops stoplimit maxcustomers | maxstopps stopps | arretsmax | paradasmax"),
        (Role.FixedCost, "fixedcost fixedcosts fixed costperday dailycost | fixkosten | coutfixe | costefijo costofijo"),
        (Role.CostPerDistance, "costperdistance costper distancecost unitdistancecost variablecost costperdistanceunit rate rateper "
            + "| kostenpro kostenje kilometerkosten | coutpar coutkilometrique | costepor costopor"),

        (Role.From, "from origin source inputid start orig src | von quelle | de origine depart | desde origen"),
        (Role.To, "to destination target targetid end dest dst | nach ziel | a vers arrivee | hasta destino"),
        (Role.Distance, "distance dist length ?cost | entfernung distanz strecke | | distancia"),
        (Role.Duration, "duration time traveltime drivetime drivingtime | dauer fahrzeit zeit | duree temps | duracion tiempo"),

        (Role.Remark, "address street city town zip postcode postal phone telephone tel mobile email mail contact note notes comment "
            + "comments remark remarks instructions description country | adresse anschrift strasse plz ort stadt telefon bemerkung "
            + "notiz hinweis kontakt | rue ville remarque commentaire | direccion calle ciudad telefono notas observaciones contacto"),
        (Role.Filler, "of in the total gross net order ordered customer cust client stop store site location delivery package "
            + "shipment gps geo wgs 84 decimal dd coord coordinate vehicle road driving travel route "
            + "| kunden kunde gesamt der | de du d des totale commande | del pedido cliente"),
        (Role.OtherRule, "backhaul linehaul release window tw pickup earliest latest precedence predecessor | zeitfenster | |"),

        (Role.DepotWord, "depot warehouse hub dc distributioncentre distributioncenter ?base ?yard ?hq ?start ?origin "
            + "| lager zentrallager hauptlager betriebshof ?zentrale | entrepot | deposito almacen ?bodega"),
        (Role.Yes, "1 true yes y x | ja wahr | oui vrai | si verdadero"),
        (Role.No, "0 false no n none | nein falsch | non faux | falso"),
        (Role.Total, "total totals grandtotal sum | summe gesamt gesamtsumme | somme totaux | suma totales"),

        (Role.StopsSheet, "stops customers orders deliveries | stopps kunden auftrage | arrets clients | paradas clientes pedidos"),
        (Role.FleetSheet, "fleet vehicles vans trucks | fuhrpark flotte fahrzeuge | vehicules | flota vehiculos"),
        (Role.DurationsSheet, "durations duration times time traveltimes minutes | fahrzeiten zeiten dauer "
            + "| durees temps | tiempos duraciones"),
        (Role.MatrixSheet, "matrix distances distance roads km | entfernungen distanzen entfernungsmatrix distanzmatrix "
            + "| matrice | matriz distancias"),
    ];

    private static readonly Dictionary<string, int>[] Ranks = Index();

    /// <summary>The place of a word among those of a role; null if it is not one of them.</summary>
    public static int? Rank(Role role, string word) => Ranks[(int)role].TryGetValue(word, out int rank) ? rank : null;

    public static bool Knows(Role role, string word) => Ranks[(int)role].ContainsKey(word);

    /// <summary>Whether a whole cell is one of a role's words.</summary>
    public static bool Says(Role role, string cell) => cell.Length > 0 && Knows(role, Spelling.Letters(cell));

    private static Dictionary<string, int>[] Index()
    {
        var ranks = new Dictionary<string, int>[Table.Length];
        foreach ((Role role, string words) in Table)
        {
            Dictionary<string, int> rank = ranks[(int)role] = [];
            foreach (string word in words.Split([' ', '|'], StringSplitOptions.RemoveEmptyEntries))
                rank.Add(word.TrimStart('?'), rank.Count + (word[0] == '?' ? Doubtful : 0));
        }
        return ranks;
    }
}
