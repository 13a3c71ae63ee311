# The sections on the tuned solver.

$oneAndTwoThreads = 'tuned', 'tuned-2-threads=tuned:threads=2'
$oneSecond = '--time-limit', 1
$secondForTwenty = '--time-per-customer', 0.05
$quickFamily = 'windows-100', 'fleet-100'

# The X instances that the solver's constants were chosen on.
$tuningX = -split '
    X-n101-k25 X-n125-k30 X-n129-k18 X-n153-k22 X-n157-k13 X-n186-k15 X-n200-k36 X-n214-k11 X-n242-k48
    X-n256-k16 X-n270-k35 X-n298-k31 X-n327-k20 X-n367-k17 X-n401-k29 X-n420-k130 X-n469-k138 X-n480-k70
    X-n548-k50 X-n561-k42 X-n627-k43 X-n716-k35 X-n749-k98 X-n819-k171 X-n936-k151 X-n1001-k43'

function Write-Classic([string] $Folder) {
    Compare-Solvers $Folder -Limit $oneSecond -Runs 3 -Variants $oneAndTwoThreads -Beside 'hgs-cvrp', 'ails-ii', 'or-tools'
}

function Write-OrTools([string] $Folder) {
    $RerunPeers = $true
    Compare-Solvers $Folder -Limit $oneSecond -Runs 3 -Variants 'tuned' -Beside 'or-tools'
}

function Write-X([string] $Folder) {
    Compare-Solvers $Folder $tuningX $secondForTwenty -Variants $oneAndTwoThreads -Beside 'hgs-cvrp', 'ails-ii'
}

# The files of a whole set, since a rule that picks from a part of it would pick others.
function Get-WholeSet([string] $Set, [int] $Size) {
    $files = @(Get-ChildItem -LiteralPath (Join-Path $UnseenDir "$Set/Instances") -Filter '*.vrp')
    if ($files.Count -ne $Size) { throw "$Set/Instances in -UnseenDir has $($files.Count) instances, and should have $Size" }
    $files
}

function Write-UnseenX([string] $Folder) {
    $files = if (-not $Quick) {
        $others = Get-WholeSet 'X' 100 | Where-Object BaseName -NotIn $tuningX | Sort-Object { [int] ($_.Name -split '-n?')[1] }
        for ($index = 4; $index -lt $others.Count; $index += 9) { $others[$index].FullName }
    }
    Compare-Solvers $Folder $files $secondForTwenty -Variants $oneAndTwoThreads -Beside 'hgs-cvrp', 'ails-ii'
}

function Write-UnseenXml([string] $Folder) {
    $optima = @{}
    $files = if (-not $Quick) {
        $sample = Get-WholeSet 'XML' 10000 | Sort-Object { Get-Digest $_.BaseName } | Select-Object -First 100
        foreach ($file in $sample | Sort-Object Name) {
            $solution = Join-Path $UnseenDir "XML/Solutions/$($file.BaseName).sol"
            $optima[$file.BaseName] = (Select-String -LiteralPath $solution '^Cost (\d+)').Matches[0].Groups[1].Value
            $file.FullName
        }
    }
    Compare-Solvers $Folder $files $oneSecond -Processes 1 -Beside 'hgs-cvrp' -Optima $optima
}

function Write-Large([string] $Folder) {
    $instances = 'Leuven1', 'Antwerp1', 'Ghent1', 'Brussels1', 'Flanders2', 'Trentino-Alto-Adige'
    # FILO2's clock starts after its set-up, which takes more than a minute on the largest.
    $graceSeconds = 300
    Compare-Solvers $Folder $instances ('--time-limit', 100) -Processes 1, 2 -Beside 'filo2'

    $rows = foreach ($line in [IO.File]::ReadAllLines((Join-Path $Folder 'runs.jsonl'))) {
        $run = Read-Json $line
        Format-Invariant '| {0} | {1} | {2:F0} |' ($run['instance'], $run['variant'], (Get-Megabytes $run))
    }
    $heading = '| Instance | Solver | Peak MB |', '|---|---|--:|'
    Set-Content -LiteralPath (Join-Path $Folder 'memory.md') -Value ($heading + @($rows | Sort-Object))
}

function Get-Megabytes($Run) { if ($null -ne $Run['peakBytes']) { [double] $Run['peakBytes'].ToString() / 1MB } else { '-' } }

function Write-Family([string] $Folder) {
    if ($Quick -or -not $RichDir) {
        Compare-Solvers (Join-Path $Folder 'bundled') $quickFamily $secondForTwenty -Variants 'tuned' -Beside 'or-tools'
        return
    }
    foreach ($name in 'vrptw', 'mdvrptw', 'hfvrp', 'sdvrptw', 'solomon', 'cordeau', 'pcvrptw') {
        $files = (Get-ChildItem -LiteralPath (Join-Path $RichDir $name) | Where-Object Extension -In '.vrp', '.txt').FullName
        $beside = @(if ($name -in 'solomon', 'hfvrp') { 'or-tools' })
        Compare-Solvers (Join-Path $Folder $name) $files $secondForTwenty -Variants 'tuned' -Beside $beside
    }
    if ($ExtendedDir) { Write-ExtendedFamily $Folder }
}

function Write-Shapes([string] $Folder) {
    # From TSPLIB. The published solution files of rl1889 and fl3795 hold longer tours.
    $optima = @{ pr1002 = 259045; rl1889 = 316536; pcb3038 = 137694; fl3795 = 28772 }
    $tours = $optima.Keys | Sort-Object | ForEach-Object { "$RichDir/tsp/$_.vrp" }
    Compare-Solvers (Join-Path $Folder 'tours') $tours ('--time-limit', 10) -Variants 'tuned' -Optima $optima
    Compare-Solvers (Join-Path $Folder 'long-routes') ('Li_25', 'Li_29') ('--time-limit', 30) -Variants 'tuned'
    $large = 'XML1300_3341_01', 'XML1450_2126_01', 'XML3000_3274_01' | ForEach-Object { "$XmlDir/$_.vrp" }
    Compare-Solvers (Join-Path $Folder 'large-xml') $large ('--time-limit', 60) -Variants 'tuned'
}

function Write-Ablation([string] $Folder) {
    $instances = -split 'CMT4 CMT5 tai150b tai150c X-n125-k30 X-n153-k22 X-n186-k15 X-n200-k36 X-n214-k11 X-n242-k48 X-n270-k35 X-n298-k31'
    $variants = @('tuned') + ('population', 'soft-capacity', 'simd' | ForEach-Object { "no-$_=tuned:without=$_" })
    Compare-Solvers $Folder $instances ('--time-per-customer', 0.01) -Runs 3 -Variants $variants -Baseline 'tuned'
}

function Write-Growth([string] $Folder) {
    Write-PhaseGrowth (New-Folder (Join-Path $Folder 'phases'))

    $rich = '--windows --depots 3 --vehicle-types 3'
    $iterationsByOptions = Select-Size ([ordered]@{
            '--customers 1000' = 50000
            '--customers 10000' = 50000
            '--customers 100000' = 50000
            '--customers 1000000' = 200000
            "--customers 2000 $rich" = 5000
            "--customers 6000 $rich" = 15000
            "--customers 20000 $rich" = 50000
        }) ([ordered]@{ '--customers 2000' = 100 })
    $instance = Join-Path $scratch 'generated.vrp'
    $rows = foreach ($options in $iterationsByOptions.Keys) {
        $iterations = $iterationsByOptions[$options]
        Invoke-Tool (@('generate', '--output', $instance) + (-split $options)) | Out-Null
        $clock = [Diagnostics.Stopwatch]::StartNew()
        $json = Invoke-Tool @('solve', $instance, '--threads', 2, '--iterations', $iterations, '--json')
        $seconds = $clock.Elapsed.TotalSeconds
        $run = Read-Json $json
        $first = [double] $run['trace'][0][0].ToString()
        Format-Invariant '| `{0}` | {1:N0} | {2:F2} | {3:F1} | {4:F0} |' ($options, $iterations, $first, $seconds, (Get-Megabytes $run))
    }
    $heading = '| `antmst generate` | Iterations | First solution, s | Whole process, s | Peak MB |', '|---|--:|--:|--:|--:|'
    $method = '', '`antmst solve --threads 2 --iterations I`, one run each. The time of the first solution counts from the end of reading.'
    Set-Content -LiteralPath (Join-Path $Folder 'growth.md') -Value ($heading + $rows + $method)
    Get-Content -LiteralPath (Join-Path $Folder 'growth.md')
}
