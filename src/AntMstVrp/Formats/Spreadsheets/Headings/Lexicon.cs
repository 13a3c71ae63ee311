namespace AntMstVrp.Formats;

/// <summary>
/// The words of headings, in lower case and without accents or spaces. Bars part English, German, French, Spanish,
/// Italian, Portuguese and Dutch. Plurals in -s and compounds of known words need no entry.
/// </summary>
internal static class Lexicon
{
    private static readonly (Sense Sense, string Words)[] Table =
    [
        (Sense.Filler, "of in the at on for a an is to from by net approx approximate est estimated expected planned "
            + "standard default wgs wgs84 decimal dd 24h utc frommidnight aftermidnight sincemidnight "
            + "| der die das im am fur vor von bis ca netto geplant | de du d des le la les l au en sur "
            + "| del el los las estimado estimada | di da della dei al | do dos em | het op"),
        (Sense.One, "first 1st | erste erstes | premier | primera"),
        (Sense.Two, "2nd 3rd alternative alt secondary | zweite zweites | deuxieme | segunda"),

        (Sense.Name, "name label | bezeichnung | nom libelle intitule | nombre | nome denominazione | | naam"),
        (Sense.Title, "title alias | titel | titre | titulo | titolo"),
        (Sense.Id,
            "id identifier uid uuid no nr node sno srno slno | kennung kdnr lfdnr | identifiant | identificador nro"),
        (Sense.Code, "code ref reference key | referenz | | codigo cod referencia clave | codice"),
        (Sense.Index, "index idx row serial"),
        (Sense.Number, "number no nr num n | nummer | numero | nro"),
        (Sense.Count, "count cnt n numberof noof nrof numof | anzahl anz | nombre nb nbre | | | | aantal"),
        (Sense.Type, "type kind role category class action operation activity | typ typen art kategorie klasse "
            + "| genre categorie | tipo categoria | tipologia | | soort"),
        (Sense.Total, "total overall | gesamt ges | totale | | | | totaal"),
        (Sense.Mean,
            "mean average avg | mittel mittlere durchschnitt | moyen moyenne | medio media promedio | | | gemiddelde"),
        (Sense.Deviation, "sd stdev stddev std deviation sigma variance cv | abweichung standardabweichung streuung "
            + "| ecarttype | desviacion"),

        (Sense.Stop, "stop node visit job task waypoint point drop | stopp halt haltestelle besuch | arret visite "
            + "| parada visita punto nodo | fermata tappa sosta | paragem ponto | halte"),
        (Sense.Stops, "stops visits jobs tasks drops customers clients orders deliveries | stopps kunden auftrage "
            + "| arrets | paradas clientes entregas pedidos | fermate"),
        (Sense.Customer, "customer cust client consignee recipient account company business shipto "
            + "| kunde kunden firma empfanger | societe destinataire raisonsociale | cliente empresa destinatario "
            + "| clienti azienda ragionesociale | | klant bedrijf"),
        (Sense.Place, "location loc place site store shop outlet branch destination dest "
            + "| standort filiale | lieu magasin | lugar tienda sucursal ubicacion | luogo negozio "
            + "| local loja | locatie winkel"),
        (Sense.Address,
            "address addr | adresse anschrift ort | | direccion domicilio | indirizzo | endereco morada | adres"),
        (Sense.Order, "order ordered | auftrag auftrage bestell bestellung | commande | pedido orden | ordine | encomenda "
            + "| bestelling opdracht"),
        (Sense.Shipment,
            "shipment consignment package | sendung | expedition envoi | envio | spedizione | remessa | zending"),
        (Sense.Pair, "pair paired sibling partner request | paar"),
        (Sense.Depot,
            "depot warehouse hub dc base garage | lager istdepot betriebshof | entrepot | deposito almacen bodega "
            + "| magazzino | armazem | magazijn"),
        (Sense.Home, "home current initial assigned serving | heimat aktuell aktueller | actuel | actual asignado"),

        (Sense.X, "x easting | rechtswert ostwert | abscisse"),
        (Sense.Y, "y northing | hochwert nordwert | ordonnee"),
        (Sense.Lat, "latitude lat | breitengrad geographischebreite geografischebreite | | latitud | latitudine | | "
            + "breedtegraad"),
        (Sense.Lon, "longitude lon lng long | langengrad geographischelange geografischelange | | longitud | longitudine "
            + "| | lengtegraad"),
        (Sense.Breite, "| breite"),
        (Sense.Laenge, "| lange"),
        (Sense.Position, "position pos coordinate coord gps geo geolocation geometry geom wkt point utm "
            + "| koordinate koordinaten | coordonnee | coordenada ubicacion posicion | posizione | localizacao | "
            + "coordinaten"),

        (Sense.Demand, "demand | bedarf nachfrage | demande | demanda | domanda | procura | vraag"),
        (Sense.Quantity, "quantity quantities qty | menge | quantite qte | cantidad | quantita qta | quantidade qtd qtde "
            + "| hoeveelheid"),
        (Sense.Load,
            "load loading cargo freight carrying | ladung lade belade fracht | charge chargement | carga | carico "
            + "| | lading laad"),
        (Sense.Amount, "amount"),
        (Sense.Delivery, "delivery deliveries deliver dropoff drop | liefer lieferung anliefer anlieferung zustell "
            + "| livraison | entrega reparto | consegna | | levering lever bezorg"),
        (Sense.Pickup, "pickup collection collect | abholung abhol ruckholung | collecte ramassage enlevement "
            + "| recogida recoleccion | ritiro raccolta | coleta recolha | ophaal ophalen"),
        (Sense.Return, "return back empties | retoure retouren ruckkehr rucknahme leergut | retour reprise "
            + "| devolucion regreso retorno | reso rientro | devolucao | terug"),
        (Sense.Backhaul, "backhaul linehaul | ruckfracht"),
        (Sense.Capacity, "capacity capacities cap payload | kapazitat nutzlast zuladung | capacite chargeutile "
            + "| capacidad cargautil | capacita portata | capacidade | capaciteit laadvermogen"),
        (Sense.Weight, "weight wt wgt mass | gewicht masse | poids | peso"),
        (Sense.Volume, "volume vol cube | volumen laderaum | | | | cubagem | inhoud"),
        (Sense.Unit, "unit units | einheiten | unites | unidades"),
        (Sense.Each, "each unitweight itemweight unitvolume | stuckgewicht einzelgewicht | unitaire | unitario"),
        (Sense.Gross, "gross | brutto | brut | bruto | lordo"),
        (Sense.Size, "size | grosse | taille | tamano"),

        (Sense.Time, "time duration hourly | zeit zeiten uhrzeit dauer | temps duree horaire | tiempo duracion "
            + "| tempo durata orario | duracao | tijd duur"),
        (Sense.Duration, "duration | dauer | duree | duracion | durata | duracao | duur"),
        (Sense.Length, "length | lange | longueur | largo | lunghezza | comprimento | lengte"),
        (Sense.Date, "date weekday | datum wochentag | | fecha | data"),
        (Sense.Day, "day daily | tag tage taglich | jour journalier | dia diario diaria | giorno giornaliero | | dag"),
        (Sense.Period,
            "week weekly month monthly year yearly annual | woche monat jahr | semaine mois annee | semana mes ano"),
        (Sense.Service, "service svc dwell handling onsite | standzeit aufenthalt verweil | | servicio atencion "
            + "| servizio | servico atendimento"),
        (Sense.Unload, "unload unloading offload offloading | entlade entladung ablade | dechargement | descarga | "
            + "scarico | | los"),
        (Sense.Wait, "wait waiting idle setup parking | warte | attente | espera | attesa | | wacht"),
        (Sense.Shift,
            "shift work working workday duty operating | schicht arbeit dienst einsatz | vacation travail amplitude "
            + "| turno jornada trabajo laboral | lavoro | trabalho | werk"),
        (Sense.Break, "break lunch rest meal | pause ruhe mittag | repos dejeuner | descanso pausa almuerzo comida "
            + "| pranzo | almoco intervalo | pauze"),
        (Sense.Release, "release released | freigabe bereitstellung | | liberacion"),

        (Sense.Window, "window tw slot timeslot timeframe openinghours openhours businesshours "
            + "| fenster offnungszeit offnungszeiten | horaire creneau plage fenetre heuresouverture heuresdouverture "
            + "| horario ventana franja horaria | finestra fascia oraria | janela | venster tijdvak openingstijden"),
        (Sense.Open,
            "open opening | offnet offnung geoffnet | ouverture ouvre ouvert | apertura abre | | abertura | geopend"),
        (Sense.Close,
            "close closing | schliesst schliessung | fermeture ferme | cierre cierra | chiusura "
            + "| fechamento fecho | sluit sluiting"),
        (Sense.Ready, "ready"),
        (Sense.Due, "due deadline cutoff deliverby arriveby | frist fallig | echeance heurelimite | horalimite | "
            + "scadenza | prazo"),
        (Sense.Earliest, "earliest notbefore | fruhestens fruheste fruhester | auplustot | temprano | | cedo | vroegste"),
        (Sense.Latest, "latest notafter | spatestens spateste spatester | auplustard | tardio | | | laatste uiterlijk"),
        (Sense.Early, "early"),
        (Sense.Late, "late"),
        (Sense.Start, "start starting begin beginning | beginn anfang | debut | inicio inicial | inizio | | aanvang"),
        (Sense.End, "end ending finish final | ende | fin | | fine | fim termino | eind einde"),
        (Sense.From, "from origin orig source src input | von ab quelle | de origine | desde origen | da dalle | "
            + "origem | van vanaf"),
        (Sense.To, "to until till destination dest dst target | bis nach ziel | a vers jusqua | hasta destino "
            + "| alle destinazione | ate | tot naar"),
        (Sense.Before, "before | vor | avant | antes | prima entro | | voor"),
        (Sense.After, "after | nach | apres | despues | dopo | depois | na"),
        (Sense.Arrival, "arrival arrive | ankunft | arrivee | llegada | arrivo | chegada | aankomst"),
        (Sense.Departure, "departure depart leave dispatch | abfahrt | | salida | partenza | saida partida | vertrek"),

        (Sense.Vehicle,
            "vehicle veh van truck lorry car bus fleet vehicles vans trucks | fahrzeug fahrzeuge fzg kfz lkw wagen "
            + "| vehicule camion | vehiculo furgoneta | veicolo veicoli mezzo mezzi | veiculo caminhao | voertuig"),
        (Sense.Vehicles, "vehicles vans trucks lorries cars buses fleet | fahrzeuge | vehicules camions "
            + "| vehiculos camiones | veicoli mezzi | veiculos | voertuigen"),
        (Sense.Driver,
            "driver courier rider technician | fahrer | chauffeur conducteur livreur | conductor chofer repartidor "
            + "| autista conducente | motorista | bestuurder"),
        (Sense.Registration, "registration reg rego plate licenceplate licenseplate numberplate vrn | kennzeichen "
            + "| immatriculation immat plaque | matricula placa patente | targa | | kenteken"),
        (Sense.Route, "route tour | | tournee | ruta | percorso giro | rota | rit"),
        (Sense.Trip, "trip run | fahrt | trajet rotation voyage | viaje | viaggio | viagem"),
        (Sense.Trips, "trips runs tours routes multitrip | fahrten touren | rotations tournees | viajes | viaggi | "
            + "viagens | ritten"),
        (Sense.Reload, "reload reloading turnaround | nachladen | rechargement | recarga"),
        (Sense.Drive, "driving drive driven travel travelled road transit | fahr lenk | conduite trajet | "
            + "conduccion manejo recorrido "
            + "| guida | conducao | rij reis"),
        (Sense.Distance, "distance dist | entfernung distanz strecke | | distancia | distanza | | afstand"),
        (Sense.Range, "range | reichweite | autonomie | autonomia alcance | | | actieradius bereik"),
        (Sense.Speed, "speed velocity kph kmh kmph mph | geschwindigkeit | vitesse | velocidad | velocita | "
            + "velocidade | snelheid"),

        (Sense.Max, "max maximum maximal limit longest atmost upto | maximale maximaler maximales hochst obergrenze | "
            + "maxi limite "
            + "| maximo maxima | massimo massima massimi massime | | maximaal maks"),
        (Sense.Min, "minimum minimal atleast | mindest minimale | mini | minimo minima"),
        (Sense.Per, "per | pro je | par | por"),
        (Sense.Allowed, "allowed permitted compatible eligible only | erlaubt erlaubte nur | autorise | permitido "
            + "| ammessi consentiti | | toegestane"),
        (Sense.Required, "required require requirement requested req need needed must mandatory "
            + "| benotigt benotigte erforderlich | requis requise obligatoire | requerido requerida obligatorio | "
            + "richiesto richiesta"),
        (Sense.Available,
            "available availability avail active enabled include inservice | verfugbar verfugbare verfugbarkeit aktiv "
            + "| disponible dispo actif | activo disponibilidad | disponibile disponibili | disponivel disponiveis | "
            + "beschikbaar"),
        (Sense.Status, "status | | statut etat | estado estatus | stato | situacao"),
        (Sense.Skill, "skill capability capabilities qualification feature certification "
            + "| fahigkeit fahigkeiten qualifikation qualifikationen | competence | habilidad competencia | "
            + "competenze | | vaardigheden"),
        (Sense.Equipment,
            "equipment refrigerated refrigeration reefer fridge chilled frozen cold cooling ambient temperature "
            + "taillift liftgate crane hazmat adr hazardous wheelchair | "
            + "ausstattung kuhlung kuhl gekuhlt hebebuhne ladebordwand "
            + "gefahrgut | frigo hayon | refrigerado | | | koeling"),
        (Sense.Priority,
            "priority prio urgency urgent | prioritat | priorite | prioridad | priorita | prioridade | prioriteit"),
        (Sense.Sequence, "sequence seq | reihenfolge | ordre | secuencia | sequenza | sequencia | volgorde"),
        (Sense.Zone, "zone territory | gebiet | secteur | zona"),
        (Sense.Rule, "closed geschlossen cerrado "
            + "restriction restricted constraint forbidden banned prohibited exclude excluded avoid incompatible "
            + "precedence predecessor successor depends frequency appointment optional overtime lateness compartment "
            + "locked curfew "
            + "samevehicle sameroute | einschrankung beschrankung verbot vorganger termin uberstunden | "
            + "contrainte interdit rendezvous "
            + "| restriccion frecuencia cita | vincolo | restricao"),

        (Sense.Cost, "cost rate price fee charge wage pay salary tariff toll expense | "
            + "kosten preis satz lohn maut tarif pauschale "
            + "| cout prix frais taux peage | coste costo precio tarifa peaje | costi | custo | kost tarief prijs"),
        (Sense.Rate, "rate"),
        (Sense.Fixed, "fixed | fix fixe | | fijo | fisso fissi | fixo | vast vaste"),
        (Sense.Startup, "base flat startup setup dispatch activation usage rental hire | grund einsatz | forfait"),
        (Sense.Variable, "variable | | | | variabile | variavel | variabele"),
        (Sense.Running,
            "running operating transport maintenance fuel diesel energy battery | betrieb kraftstoff sprit | carburant "
            + "| combustible | carburante | combustivel | brandstof"),
        (Sense.Prize, "prize reward | pramie | prime recompense | premio | | recompensa | beloning"),
        (Sense.Penalty, "penalty penalties | strafe straf | penalite | penalizacion | penale | penalidade | boete"),

        (Sense.Remark,
            "street city town village suburb district county state province region country zip zipcode postcode "
            + "postal pincode house housenumber floor phone telephone tel mobile fax email mail contact url website "
            + "note comment remark "
            + "memo info instruction description signature product sku "
            + "| strasse str hausnummer plz postleitzahl stadt land telefon handy bemerkung bemerkungen notiz "
            + "notizen hinweis "
            + "kommentar kontakt ansprechpartner beschreibung artikel | rue ville commune cp pays remarque commentaire "
            + "| calle ciudad municipio provincia barrio colonia comuna telefono nota observacion comentario contacto "
            + "descripcion "
            + "| via citta comune | rua cidade bairro cep telefone observacao observacoes obs "
            + "| straat plaats huisnummer telefoon opmerking opmerkingen"),
        (Sense.Record, "created updated modified timestamp actual last previous history historical eta etd completed "
            + "delivered placed received booked orderdate ordertime orderedat timezone leadtime purchase expiry "
            + "expires inspection mot "
            + "| erstellt geandert bestelldatum auftragsdatum letzte letzter tuv | cree dernier derniere | "
            + "creado ultima ultimo"),
        (Sense.Value, "value price revenue sales profit payment paid balance credit invoice cash cod amountdue rating "
            + "deliverycharge deliverycharges servicecharge "
            + "| wert preis umsatz betrag rechnung | valeur prix montant facture | "
            + "valor precio importe monto factura | importo"),
        (Sense.Specification,
            "make model brand manufacturer colour color vin chassis owner licence license insurance year age "
            + "odometer mileage axle wheel door engine power tank battery kwh mpg kmpl consumption efficiency economy "
            + "co2 emission "
            + "height width tare kerb curb empty gvw gvwr gvm vehicleweight euroclass euronorm team group "
            + "| marke modell hersteller farbe baujahr kilometerstand achsen verbrauch hohe leer zul zulassiges "
            + "| marque modele couleur kilometrage consommation hauteur largeur ptac "
            + "| marca modelo kilometraje consumo altura ancho tara mma | colore | cor | merk kleur bouwjaar"),
    ];

    private static readonly Dictionary<string, Sense[]> ByWord = Index();

    /// <summary>What a word may mean; null if it is not known.</summary>
    public static Sense[]? Find(string word)
    {
        if (ByWord.TryGetValue(word, out Sense[]? senses))
            return senses;
        if (word is [_, _, _, .., 's'] && (ByWord.TryGetValue(word[..^1], out senses)
            || (word is [_, _, _, _, .., 'e', 's'] && ByWord.TryGetValue(word[..^2], out senses))))
        {
            return senses;
        }
        // German is also typed without its umlauts.
        string plain = word.Replace("ae", "a", StringComparison.Ordinal).Replace("oe", "o", StringComparison.Ordinal)
            .Replace("ue", "u", StringComparison.Ordinal);
        return plain.Length > 3 ? ByWord.GetValueOrDefault(plain) : null;
    }

    private static Dictionary<string, Sense[]> Index()
    {
        Dictionary<string, Sense[]> index = [];
        foreach ((Sense sense, string words) in Table)
        {
            foreach (string word in words.Split([' ', '|'], StringSplitOptions.RemoveEmptyEntries))
                index[word] = index.TryGetValue(word, out Sense[]? others) ? [.. others, sense] : [sense];
        }
        return index;
    }
}
