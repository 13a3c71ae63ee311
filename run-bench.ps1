<#
.SYNOPSIS
Regenerates the measurements in results/. Run it on an otherwise idle machine.

.DESCRIPTION
paper    the paper's experiment, its three tables, its claims and its other readings
tree     tree on and off, by weight term on and off, under two local searches; 30 runs each
phases   profiles of real runs, and every benchmark in bench/
ortools  the tuned solver beside OR-Tools, for one second on one thread
family   the tuned solver on time windows, depots, fleets and prizes; beside OR-Tools on two of those

A section replaces its files only when it has finished. Without the public instances it uses the bundled ones.

.EXAMPLE
dotnet tool restore; dotnet pwsh run-bench.ps1 -Sections paper,tree -Download

.EXAMPLE
dotnet pwsh run-bench.ps1 -Quick -Output scratch
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    # Any of paper, tree, phases, ortools and family.
    [string[]] $Sections = @('paper', 'tree', 'phases', 'ortools', 'family'),
    # Few runs and short benchmarks: it shows that everything works, and its figures mean little.
    [switch] $Quick,
    # The folder to write to: results, or with -Quick artifacts/quick.
    [string] $Output,
    # The folder of the public instances.
    [string] $DataDir,
    # The folder of the richer problems' public instances, with a subfolder for each set.
    [string] $RichDir,
    # Download the public instances that are not at hand.
    [switch] $Download
)

$ErrorActionPreference = 'Stop'
Set-StrictMode -Version Latest

function Invoke-Dotnet([string[]] $Words) {
    & dotnet @Words
    if ($LASTEXITCODE -ne 0) { throw "dotnet $Words ended with exit code $LASTEXITCODE" }
}

# Builds a project and gives the path of its program.
function Build-Project([string] $Project, [string] $Name) {
    Invoke-Dotnet @('build', (Join-Path $PSScriptRoot $Project), '--configuration', 'Release', '--verbosity', 'quiet', '--nologo') | Out-Host
    Join-Path $PSScriptRoot "$Project/bin/Release/net10.0/$Name.dll"
}

function Invoke-Antmst([string[]] $Words) { Invoke-Dotnet (@($antmst) + $Words + $lookup) }

function Select-Size($Full, $Small) { if ($Quick) { $Small } else { $Full } }

function Write-Paper([string] $Folder) {
    Invoke-Antmst @('reproduce', '--set', $set, '--runs', (Select-Size 10 2), '--with-aco', '--output', $Folder)

    # The readings' log is large, so only their tables are kept.
    $readings = Join-Path $scratch 'readings'
    Invoke-Antmst (@('reproduce', '--readings', '--output', $readings) +
        (Select-Size @('--set', $set) @('--instances', 'uniform-50', '--runs', 2, '--iterations', 20)))
    $kept = [IO.Directory]::CreateDirectory((Join-Path $Folder 'readings')).FullName
    Get-ChildItem -LiteralPath $readings -File | Where-Object Name -Match '^(readings|claims\.md)' | Copy-Item -Destination $kept
}

function Write-Tree([string] $Folder) {
    $searches = [ordered]@{ '' = 'swap+3opt'; 'rich-' = 'swap+relocate+tails+3opt' }
    $guides = [ordered]@{ 'both' = 'tree=on:weights=on'; 'tree' = 'tree=on:weights=off'; 'weights' = 'tree=off:weights=on'; 'neither' = 'tree=off:weights=off' }
    $variants = foreach ($search in $searches.Keys) {
        foreach ($guide in $guides.Keys) { "$search$guide=aco-mst:$($guides[$guide]):local-search=$($searches[$search])" }
    }
    Invoke-Antmst @(
        'compare', '--set', $set, '--algorithms', ($variants -join ','),
        '--runs', (Select-Size 30 2), '--iterations', (Select-Size 200 20), '--output', $Folder)
}

function Write-Phases([string] $Folder) {
    $instances = if ($set -eq 'paper') { 'CMT1', 'tai100a', 'CMT5' } else { 'uniform-50', 'clustered-100', 'uniform-200' }
    $runs = @($instances | ForEach-Object { "profile $_ --threads 1" })
    $runs += "profile $($instances[-1]) --threads 2", "profile $($instances[-1]) --threads 1 --algorithm aco"
    $page = foreach ($run in $runs) { "## antmst $run", '', '```text'; Invoke-Antmst ($run -split ' '); '```', '' }
    Set-Content -LiteralPath (Join-Path $Folder 'profiles.md') -Value (@('# Profiles', '') + $page)

    $benchmarks = Build-Project 'bench/AntMstVrp.Benchmarks' 'AntMstVrp.Benchmarks'
    Invoke-Dotnet (@($benchmarks, '--speed-up') + @(Select-Size @() 50)) | Set-Content -LiteralPath (Join-Path $Folder 'speed-up.md')
    $artifacts = Join-Path $scratch 'benchmarks'
    # PowerShell would expand a bare * into file names.
    Invoke-Dotnet (@($benchmarks, '--filter=*', '--artifacts', $artifacts) + @(Select-Size @() '--quick'))
    foreach ($report in Get-ChildItem -LiteralPath (Join-Path $artifacts 'results')) {
        $name = $report.Name -replace '^AntMstVrp\.Benchmarks\.|-report(-github)?'
        Copy-Item -LiteralPath $report.FullName -Destination (Join-Path $Folder $name)
    }
}

function Compare-WithOrTools([string[]] $Words) {
    $peer = Build-Project 'bench/AntMstVrp.OrTools' 'ortools-peer'
    # From its own folder the peer's command needs no quotes, which shells pass on in different ways.
    Push-Location -LiteralPath (Split-Path $peer)
    try { Invoke-Antmst ($Words + '--external' + 'or-tools=dotnet ortools-peer.dll {instance} {solution} {seconds} {rounding}') }
    finally { Pop-Location }
}

function Write-OrTools([string] $Folder) {
    Compare-WithOrTools (@('compare') + (Select-Size @('--set', $set) @('--instances', 'uniform-50', 'clustered-75')) + @(
            '--algorithms', 'tuned', '--time-limit', 1, '--runs', (Select-Size 3 1), '--output', $Folder))
}

function Write-Family([string] $Folder) {
    $sets = [ordered]@{}
    if ($Quick -or -not $RichDir) { $sets['bundled'] = @('windows-100', 'fleet-100') }
    else {
        foreach ($name in 'vrptw', 'mdvrptw', 'hfvrp', 'sdvrptw', 'solomon', 'cordeau', 'pcvrptw') {
            $sets[$name] = @((Get-ChildItem -LiteralPath (Join-Path $RichDir $name) | Where-Object Extension -In '.vrp', '.txt').FullName)
        }
    }
    foreach ($name in $sets.Keys) {
        $words = @('compare', '--instances') + $sets[$name] + @(
            '--algorithms', 'tuned', '--time-per-customer', (Select-Size 0.05 0.005), '--runs', 1, '--output', (Join-Path $Folder $name))
        if ($name -in 'bundled', 'solomon', 'hfvrp') { Compare-WithOrTools ($words + '--grace' + 10) } else { Invoke-Antmst $words }
        if ($name -ne 'bundled') { Remove-Coordinates (Join-Path $Folder $name) @('--data-dir', (Join-Path $RichDir $name)) }
    }
}

# The public instances are not ours to publish, so their coordinates and the maps drawn from them are left out.
function Remove-Coordinates([string] $Folder, [string[]] $Lookup) {
    $coordinates = Join-Path $Folder 'coordinates.json'
    if (-not (Test-Path -LiteralPath $coordinates)) { return }
    Remove-Item -LiteralPath $coordinates
    Invoke-Dotnet (@($antmst, 'report', $Folder) + $Lookup) | Out-Null
}

$writers = @{ paper = 'Write-Paper'; tree = 'Write-Tree'; phases = 'Write-Phases'; ortools = 'Write-OrTools'; family = 'Write-Family' }
$Sections = $Sections.ToLowerInvariant() -split ','
foreach ($section in $Sections) {
    if (-not $writers.ContainsKey($section)) { throw "'$section' is not a section; there are paper, tree, phases, ortools and family" }
}
if (-not $Output) { $Output = Join-Path $PSScriptRoot (Select-Size 'results' 'artifacts/quick') }
$Output = [IO.Directory]::CreateDirectory($ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Output)).FullName

$beside = Join-Path $PSScriptRoot '../shared/instances'
if (-not $DataDir -and (Test-Path -LiteralPath $beside)) { $DataDir = $beside }
$beside = Join-Path $PSScriptRoot '../shared/rich'
if (-not $RichDir -and (Test-Path -LiteralPath $beside)) { $RichDir = $beside }
if ($RichDir) { $RichDir = Convert-Path -LiteralPath $RichDir }
$lookup = @()
if ($DataDir) { $lookup += '--data-dir', (Convert-Path -LiteralPath $DataDir) }
if ($Download) { $lookup += '--download' }
$set = if ($lookup) { 'paper' } else { 'bundled' }
if (-not $lookup) { Write-Warning 'Using the bundled instances. -Download or -DataDir gives those of the paper.' }

$antmst = Build-Project 'src/AntMstVrp.Cli' 'antmst'
$scratch = Join-Path ([IO.Path]::GetTempPath()) "antmst-bench-$([Guid]::NewGuid().ToString('N'))"
try {
    foreach ($section in $Sections) {
        Write-Host "`n== $section"
        # A new folder, because an experiment would resume in its old one.
        $fresh = [IO.Directory]::CreateDirectory((Join-Path $scratch $section)).FullName
        & $writers[$section] $fresh
        if ($set -eq 'paper') { Remove-Coordinates $fresh $lookup }
        $target = [IO.Directory]::CreateDirectory((Join-Path $Output $section)).FullName
        Get-ChildItem -LiteralPath $fresh | Copy-Item -Destination $target -Recurse -Force
        Write-Host "Wrote $target"
    }
}
finally {
    if (Test-Path -LiteralPath $scratch) { Remove-Item -LiteralPath $scratch -Recurse -Force }
}
