# Runs our solver beside other programs, reusing their runs where results/ has them.

$peerCommands = @{
    'hgs-cvrp' = 'hgs {instance} {solution} -t {seconds} -seed {seed} -round {round} -log 0'
    'ails-ii' = 'ails {instance} {solution} {seconds} {rounded}'
    'filo2' = 'filo2 {instance} {solution} {seconds} {seed}'
    'or-tools' = 'dotnet ortools-peer.dll {instance} {solution} {seconds} {rounding}'
}

# The peers keep the limit by their own clocks, which start late or count processor time.
$graceSeconds = 10

$keptFiles = 'plan.json', 'runs.jsonl', 'comparison.md'

<#
Writes one comparison into a folder of the section. Its files under results/ have the same relative path, which is where the
peers' stored runs are looked for.
#>
function Compare-Solvers {
    param(
        [string] $Folder,
        # Catalogue names or files; by default the paper's.
        [string[]] $Instances,
        # An option and its value.
        [string[]] $Limit,
        [int] $Runs = 1,
        # Variants of tuned, to run inside the tool.
        [string[]] $Variants = @(),
        # Thread counts of tuned, to run as a new process each time. That counts its start-up, and measures its memory.
        [int[]] $Processes = @(),
        [string[]] $Beside = @(),
        # Proven optima by name, for instances that the catalogue lacks.
        [hashtable] $Optima = @{},
        [string] $Baseline
    )
    if ($Quick) {
        if (-not $Instances -or $Instances[0] -notin $quickFamily) { $Instances = 'uniform-50', 'clustered-75' }
        # OR-Tools takes half a second to start.
        $Limit = '--time-limit', $(if ('or-tools' -in $Beside) { 1 } else { 0.3 })
        $Runs, $Optima = 1, @{}
    }
    if ([Environment]::ProcessorCount -lt 2) {
        $Variants = $Variants -notlike '*threads=2'
        $Processes = $Processes -ne 2
    }
    $name = [IO.Path]::GetRelativePath($work, $Folder)
    $today = Join-Path $scratch "$name/today"
    $chosen = if ($Instances) { @('--instances') + $Instances } else { '--set', $set }
    # 'antmst report' finds a catalogue name by itself, and has to be shown files.
    $files = @(if ($Instances -and (Test-Path -LiteralPath $Instances[0] -PathType Leaf)) { $chosen })
    $words = @('compare') + $chosen + $Limit + @('--runs', $Runs, '--output', $today)

    $stored = Copy-StoredRuns (Join-Path $root "results/$name") (Join-Path $scratch "$name/stored") $Beside $files
    $absent = @($Beside | Where-Object { -not $stored -or $_ -notin (Get-Labels $stored) })
    Invoke-Solvers $words $Variants @($Processes -eq 1) @($absent | Where-Object { Test-Peer $_ })
    # The tool counts a process as one thread, so it has to be told to run these one at a time.
    if (2 -in $Processes) { Invoke-Solvers ($words + '--cores' + 1) @() 2 @() }
    Set-Optima $today $Optima

    $joined = Join-Path $scratch "$name/joined"
    if (Test-Path -LiteralPath $joined) { Remove-Item -LiteralPath $joined -Recurse }
    $report = @('report', $today) + @($stored | Where-Object { $_ }) + @('--output', $joined) + $files
    if ($Baseline) { $report += '--baseline', $Baseline }
    Invoke-Antmst $report
    Copy-Kept $joined $Folder
}

# The rest can be had from 'antmst report'. The coordinates and maps of the public instances are not ours to publish.
function Copy-Kept([string] $From, [string] $To) {
    $keptFiles | ForEach-Object { Copy-Item -LiteralPath (Join-Path $From $_) -Destination (New-Folder $To) }
}

function Get-Labels([string] $Folder) {
    (Get-Content -LiteralPath (Join-Path $Folder 'plan.json') -Raw | ConvertFrom-Json).variants.label
}

# Copies the runs of these peers into an experiment of their own, and gives its folder; or nothing if there are none to reuse.
function Copy-StoredRuns([string] $From, [string] $To, [string[]] $Labels, [string[]] $Files) {
    if ($Quick -or $RerunPeers -or -not (Test-Path -LiteralPath (Join-Path $From 'plan.json'))) { return }
    $wanted, $others = @(Get-Labels $From).Where({ $_ -in $Labels }, 'Split')
    if ($wanted.Count -eq 0) { return }
    if (Test-Path -LiteralPath $To) { Remove-Item -LiteralPath $To -Recurse }
    $drops = @($others | ForEach-Object { '--drop', $_ })
    Invoke-Antmst (@('report', $From, '--output', $To) + $drops + $Files) | Out-Null
    Write-Host "Reusing the stored runs of $($wanted -join ', ')"
    $To
}

function Test-Peer([string] $Label) {
    if ($Label -eq 'or-tools') { return $true }
    $program = $peerCommands[$Label].Split(' ')[0]
    if ($Peers -and (Get-Command (Join-Path $Peers $program) -CommandType Application -ErrorAction Ignore)) { return $true }
    if ($Quick) { return $false }
    # To go on without it would replace its stored runs with none.
    if ($RerunPeers -or $Peers) { throw "$Label has to run, but -Peers names no folder with the command '$program'" }
    Write-Warning "Leaving out ${Label}: it has no stored runs here, and there is no -Peers."
    $false
}

function Invoke-Solvers([string[]] $Words, [string[]] $Variants, [int[]] $Processes, [string[]] $Labels) {
    $Words += '--algorithms', $(if ($Variants) { $Variants -join ',' } else { 'none' })
    # With --replace, a resumed comparison does the runs of an earlier build again.
    foreach ($variant in $Variants) { $Words += '--replace', $variant.Split('=')[0] }
    foreach ($threads in $Processes) {
        $label = if ($threads -eq 1) { 'tuned' } else { "tuned-$threads-threads" }
        $options = "--output {solution} --time-limit {seconds} --seed {seed} --rounding {rounding} --threads $threads"
        if ($Native) { $Words += '--external', "$label=./$(Split-Path $antmst -Leaf) solve {instance} $options" }
        else { $Words += '--external', "$label=dotnet antmst.dll solve {instance} $options", '--external-file', "$label=AntMstVrp.dll" }
        $Words += '--replace', $label
    }
    foreach ($label in $Labels) { $Words += '--external', "$label=$($peerCommands[$label])" }
    if ($Processes -or $Labels) { $Words += '--grace', $graceSeconds }

    # Programs are found on the PATH or in the current folder, so that no command needs quotes or names a path of this machine.
    $program = if ('or-tools' -in $Labels) { Build-Project 'bench/AntMstVrp.OrTools' 'ortools-peer' } else { $antmst }
    $path = $env:PATH
    Push-Location -LiteralPath (Split-Path $program)
    try {
        if ($Peers) { $env:PATH = $Peers, $path -join [IO.Path]::PathSeparator }
        Invoke-Antmst $Words | Out-Null
    }
    finally {
        $env:PATH = $path
        Pop-Location
    }
}

# This comes after the runs, so no solver can see them.
function Set-Optima([string] $Folder, [hashtable] $Optima) {
    if ($Optima.Count -eq 0) { return }
    $path = Join-Path $Folder 'plan.json'
    $plan = Read-Json ([IO.File]::ReadAllText($path))
    foreach ($instance in $plan['instances']) {
        $instance['reference'] = Read-Json "{ ""cost"": $($Optima[$instance['name'].ToString()]), ""kind"": ""optimum"" }"
    }
    [IO.File]::WriteAllText($path, $plan.ToJsonString())
}
