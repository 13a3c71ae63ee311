# The part of the section 'family' on shipments, trips, backhauls and uncertain demand.

function Write-ExtendedFamily([string] $Folder) {
    $lookup = $lookup + '--data-dir', $ExtendedDir
    function Get-Names([string] $Subfolder) {
        (Get-ChildItem -LiteralPath (Join-Path $ExtendedDir $Subfolder) | Where-Object Extension -In '.vrp', '.txt').BaseName
    }
    $stochastic = Get-Names 'stochastic' | ForEach-Object { "Stochastic-$_" }
    Compare-Solvers (Join-Path $Folder 'stochastic') $stochastic $oneSecond -Variants 'tuned'
    Compare-Solvers (Join-Path $Folder 'trips') (Get-Names 'trips') ('--time-limit', 8) -Variants 'tuned'
    Compare-Solvers (Join-Path $Folder 'backhauls') (Get-Names 'backhauls') $secondForTwenty -Variants 'tuned'

    $shipments = Join-Path $Folder 'li-lim'
    Compare-Solvers $shipments ((Get-Names 'li-lim') -notlike '*_10_*') ($secondForTwenty + '--fewest-vehicles') -Variants 'tuned'
    Write-FleetTable $shipments
}

# These best known costs are for the fewest vehicles, so a gap counts only where a run has as few.
function Write-FleetTable([string] $Folder) {
    $known = @{}
    Import-Csv -LiteralPath (Join-Path $root 'data/catalog.tsv') -Delimiter "`t" | ForEach-Object { $known[$_.name] = $_ }
    $rows = foreach ($line in [IO.File]::ReadAllLines((Join-Path $Folder 'runs.jsonl'))) {
        $run = Read-Json $line
        $best = $known[$run['instance'].ToString()]
        $vehicles, $cost = $run['routes'].Count, [double] $run['cost'].ToString()
        $gap = if ($vehicles -eq [int] $best.routes) { [Math]::Round(100 * ($cost / [double] $best.best_known - 1), 2) + 0.0 } else { '' }
        Format-Invariant '| {0} | {1} | {2} | {3:F2} | {4} | {5:F2} |' ($best.name, $vehicles, $best.routes, $cost, $best.best_known, $gap)
    }
    $heading = '| Instance | Vehicles | Best known | Distance | Best known | Gap, % |', '|---|--:|--:|--:|--:|--:|'
    Set-Content -LiteralPath (Join-Path $Folder 'fleets.md') -Value ($heading + @($rows | Sort-Object))
}
