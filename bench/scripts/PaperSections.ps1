# The sections on the paper's algorithm. Each writes the files to keep into its folder, and the rest into $scratch.

function Write-Paper([string] $Folder) {
    $study = Join-Path $scratch 'paper'
    Invoke-Antmst @('reproduce', '--all', '--set', $set, '--runs', (Select-Size 10 1), '--output', $study)
    if ($set -eq 'paper') {
        # The public instances are not ours to publish, so their coordinates and the maps drawn from them are left out.
        Remove-Item -LiteralPath (Join-Path $study 'coordinates.json')
        Invoke-Antmst @('report', $study) | Out-Null
    }
    # The page has all the charts, and the log all of runs.csv.
    Get-ChildItem -LiteralPath $study -File | Where-Object Name -NE 'runs.csv' | Copy-Item -Destination $Folder
    Compress-Log (Join-Path $Folder 'runs.jsonl')

    # The log of all the readings is large, so only their tables are kept.
    $readings = Join-Path $scratch 'readings'
    Invoke-Antmst (@('reproduce', '--readings', '--output', $readings) +
        (Select-Size @('--set', $set) @('--instances', 'uniform-50', '--runs', 2, '--iterations', 20)))
    $kept = New-Folder (Join-Path $Folder 'readings')
    Get-ChildItem -LiteralPath $readings -File | Where-Object Name -Match '^readings' | Copy-Item -Destination $kept
}

function Write-Tree([string] $Folder) {
    Compare-Guides $Folder 'swap+3opt' -Runs 30
    # These runs take four times as long, and vary far less.
    Compare-Guides (Join-Path $Folder 'all-moves') 'swap+relocate+tails+3opt' -Runs 10
    Compare-Tree $Folder 'iterations' @('--iterations', (Select-Size 200 20))
    Compare-Tree $Folder 'time' @('--time-per-customer', (Select-Size 0.002 0.0005))
}

# aco-mst against aco by the kind of instance. The instance is the unit of every test, so each has a single run.
function Compare-Tree([string] $Folder, [string] $Budget, [string[]] $Limit) {
    $grid = Join-Path $scratch 'grid'
    Invoke-Tool @(
        'generate', '--customers', (Select-Size '50,100,200,500' '30,60'), '--route-size', (Select-Size '5,10,25' 5),
        '--layout', 'uniform,clustered', '--depot-position', 'central,corner', '--count', (Select-Size 3 1),
        '--seed', 1001, '--output', $grid)
    $samples = [ordered]@{ 'grid' = @($grid) }
    if ($lookup -and -not $Quick) { $samples['x'] = $tuningX }
    $moves = [ordered]@{ 'paper-moves' = 'swap+3opt'; 'all-moves' = 'swap+relocate+tails+3opt' }
    foreach ($sample in $samples.Keys) {
        foreach ($kind in $moves.Keys) {
            $name = "$kind-$Budget"
            $study = Join-Path $scratch "$sample-$name"
            $variants = "aco-mst=aco-mst:local-search=$($moves[$kind]),aco=aco:local-search=$($moves[$kind])"
            Invoke-Antmst (@('compare', '--algorithms', $variants, '--instances') + $samples[$sample] + $Limit +
                @('--runs', 1, '--by', 'size,route-size,layout,depot', '--output', $study)) | Out-Null
            $kept = New-Folder (Join-Path $Folder $sample)
            $files = @{ 'comparison.md' = "$name.md"; 'charts/difference-by-size.svg' = "$name.svg" }
            $files.Keys | ForEach-Object { Copy-Item -LiteralPath (Join-Path $study $_) (Join-Path $kept $files[$_]) }
        }
    }
}

function Compare-Guides([string] $Folder, [string] $Moves, [int] $Runs) {
    $guides = [ordered]@{
        'both' = 'tree=on:weights=on'
        'tree' = 'tree=on:weights=off'
        'weights' = 'tree=off:weights=on'
        'neither' = 'tree=off:weights=off'
    }
    $variants = foreach ($guide in $guides.Keys) { "$guide=aco-mst:$($guides[$guide]):local-search=$Moves" }
    $study = Join-Path $scratch (Split-Path $Folder -Leaf)
    Invoke-Antmst @(
        'compare', '--set', $set, '--algorithms', ($variants -join ','),
        '--runs', (Select-Size $Runs 2), '--iterations', (Select-Size 200 20), '--output', $study)
    Copy-Kept $study $Folder
    Compress-Log (Join-Path $Folder 'runs.jsonl')
}

# Only the paper's numbers vary, so the winner has the paper's ants, moves and iterations. It needs irace.
function Write-Tuning([string] $Folder) {
    $ranges = 'alpha=0..5', 'beta=0..10', 'gamma=0..5', 'delta=0..5', 'rho=0..1', 'q0=0..1', 'elitists=1..20', 'lambda=0.1..1000:log'
    $tuning = Join-Path $scratch 'tuning'
    $size = Select-Size @('--set', 'bundled', '--test', 'paper') @('--instances', 'uniform-50', '--test', 'clustered-75', '--iterations', 5)
    Invoke-Antmst (@('tune', '--budget', (Select-Size 1000 300), '--output', $tuning) + $size + @($ranges | ForEach-Object { '--range', $_ }))
    Copy-Item -LiteralPath (Join-Path $tuning 'summary.txt'), (Join-Path $tuning 'irace/parameters.txt') -Destination $Folder
    Copy-Kept (Join-Path $tuning 'test') $Folder
    Compress-Log (Join-Path $Folder 'runs.jsonl')
}

# Takes a third off a log and changes no table, by leaving out what plan.json says too, and what every run shares with the first.
function Compress-Log([string] $Path) {
    $repeated = @()
    $lines = foreach ($line in [IO.File]::ReadAllLines($Path)) {
        $run = Read-Json $line
        foreach ($member in @('parameters', 'bestKnown', 'planId') + $repeated) { $null = $run.Remove($member) }
        $repeated = 'machine', 'productVersion', 'stopReason'
        $run.ToJsonString()
    }
    [IO.File]::WriteAllText($Path, ($lines -join "`n") + "`n")
}
